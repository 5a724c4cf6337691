import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { mkdtemp, rm } from 'node:fs/promises';
import { createServer, type AddressInfo, type Socket } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';

/** Joins an emulator to the device that a driver opens. The device keeps its name when plugged in again. */
export interface Cable {
  readonly device: string;
  write(bytes: Buffer): void;
  plug(): Promise<void>;
  unplug(): Promise<void>;
  dispose(): Promise<void>;
}

type Receiver = (bytes: Buffer) => void;

/** A real pseudo-terminal, made by socat. */
export async function terminalCable(receive: Receiver): Promise<Cable> {
  const folder = await mkdtemp(join(tmpdir(), 'coilbench-emulator-'));
  const device = join(folder, 'tty');
  let plugged: { write: Receiver; end(): Promise<unknown> } | undefined;
  const unplug = async (): Promise<void> => {
    const ending = plugged?.end();
    plugged = undefined;
    await ending;
    await rm(device, { force: true });
  };
  return {
    device,
    write: (bytes) => plugged?.write(bytes),
    async plug() {
      const socat = spawn('socat', [`pty,raw,echo=0,link=${device}`, 'stdio'], {
        stdio: ['pipe', 'pipe', 'ignore'],
      });
      await once(socat, 'spawn');
      const exited = once(socat, 'exit');
      socat.stdout.on('data', receive);
      socat.stdin.on('error', () => undefined); // a write may race with unplugging
      plugged = {
        write: (bytes) => socat.stdin.write(bytes),
        end() {
          socat.kill('SIGKILL');
          return exited;
        },
      };
      while (!existsSync(device)) {
        if (socat.exitCode !== null) throw new Error('socat could not make a pseudo-terminal.');
        await delay(5);
      }
    },
    unplug,
    async dispose() {
      await unplug();
      await rm(folder, { recursive: true, force: true });
    },
  };
}

/** A listener on a free loopback port, whose latest client has the instrument. */
export function socketCable(receive: Receiver): Cable {
  let port = 0;
  let client: Socket | undefined;
  const server = createServer({ noDelay: true }, (socket) => {
    client?.destroy();
    client = socket.on('data', receive).on('error', () => undefined);
  });
  const unplug = async (): Promise<void> => {
    client?.destroy();
    if (server.listening) await once(server.close(), 'close');
  };
  return {
    get device() {
      return `tcp://127.0.0.1:${port}`;
    },
    write: (bytes) => void (client?.writable && client.write(bytes)),
    async plug() {
      await once(server.listen(port, '127.0.0.1'), 'listening');
      port = (server.address() as AddressInfo).port;
    },
    unplug,
    dispose: unplug,
  };
}
