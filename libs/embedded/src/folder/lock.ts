import { codeOf } from '@coilbench/problem';
import { once } from 'node:events';
import { constants, open } from 'node:fs/promises';
import { connect, createServer } from 'node:net';
import { join } from 'node:path';
import type { DataFolder } from './data-folder';

// The operating system holds these locks and drops them with their process, so none is ever stale.

type Unlock = () => Promise<void>;

/** The flag of open(2) on macOS and the BSDs that takes an exclusive lock. */
const O_EXLOCK = 0x20;

/** Gives nothing when another process holds the folder. */
export async function tryLock(folder: DataFolder): Promise<Unlock | undefined> {
  const name = socketName(folder);
  try {
    return await (name ? holdSocket(name) : holdFile(join(folder.path, 'lock')));
  } catch (error) {
    if (codeOf(error) === 'EADDRINUSE' || codeOf(error) === 'EAGAIN') return undefined;
    throw error;
  }
}

export async function isLocked(folder: DataFolder): Promise<boolean> {
  const name = socketName(folder);
  if (name) {
    const socket = connect(name);
    return once(socket, 'connect')
      .then(
        () => true,
        () => false,
      )
      .finally(() => socket.destroy());
  }
  const unlock = await tryLock(folder);
  await unlock?.();
  return !unlock;
}

function socketName({ tag }: DataFolder): string | undefined {
  if (process.platform === 'win32') return `\\\\.\\pipe\\${tag}`;
  // Node versions differ in how they pad an abstract name, so it fills the whole address.
  return process.platform === 'linux' ? `\0${tag}`.padEnd(108, '-') : undefined;
}

async function holdSocket(name: string): Promise<Unlock> {
  const server = createServer((socket) => socket.destroy()).listen(name);
  await once(server, 'listening');
  return async () => void (await once(server.close(), 'close'));
}

async function holdFile(path: string): Promise<Unlock> {
  const file = await open(path, constants.O_CREAT | constants.O_RDWR | constants.O_NONBLOCK | O_EXLOCK);
  return () => file.close();
}
