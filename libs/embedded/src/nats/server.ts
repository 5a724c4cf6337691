import { once } from 'node:events';
import { connect } from 'node:net';
import { join } from 'node:path';
import type { DataFolder } from '../folder/data-folder';
import { writePrivateJson } from '../folder/private-file';
import { freePort, LOOPBACK } from '../processes/ports';
import type { ServerDefinition } from '../processes/server-process';

const USER = 'coilbench';
const MEBIBYTE = 2 ** 20;

export function natsMarker(folder: DataFolder): string {
  return `--name=${folder.tag}`;
}

export async function defineNats(
  folder: DataFolder,
  program: string,
  password: string,
): Promise<ServerDefinition> {
  const port = await freePort();
  await writePrivateJson(join(folder.path, 'nats.conf'), {
    host: LOOPBACK,
    port,
    max_payload: 64 * MEBIBYTE,
    max_pending: 256 * MEBIBYTE,
    jetstream: {
      store_dir: 'nats',
      // By default an acknowledged message may stay off the disk for two minutes.
      sync_interval: 'always',
      // The default is a share of the space that is free at the start, which a grown log would exceed.
      max_file_store: 2 ** 50,
    },
    authorization: { users: [{ user: USER, password }] },
  });
  return {
    name: 'NATS',
    url: `nats://${USER}:${password}@${LOOPBACK}:${port}`,
    program,
    arguments: ['--config', 'nats.conf', natsMarker(folder)],
    // A soft limit: Go collects garbage sooner instead of letting the heap double.
    options: { cwd: folder.path, env: { GOMEMLIMIT: '128MiB', ...process.env } },
    logFile: join(folder.path, 'logs', 'nats.log'),
    isReady: async () => (await greetingAt(port)).includes(folder.tag),
  };
}

/** NATS greets a client with its name, and does so only once JetStream has recovered its streams. */
async function greetingAt(port: number): Promise<string> {
  const socket = connect(port, LOOPBACK);
  try {
    return String(await once(socket, 'data', { signal: AbortSignal.timeout(1000) }));
  } catch {
    return '';
  } finally {
    socket.destroy();
  }
}
