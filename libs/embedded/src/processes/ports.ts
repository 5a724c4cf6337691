import { randomInt } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:net';

export const LOOPBACK = '127.0.0.1';

/** Rejects with the system's error, such as `EADDRINUSE`, when the address cannot be listened on. */
export async function tryListening(host: string, port: number): Promise<void> {
  const server = createServer((socket) => socket.destroy()).listen(port, host);
  await once(server, 'listening');
  await once(server.close(), 'close');
}

/** A port below those of outgoing connections, one of which could take it while its server restarts. */
export async function freePort(): Promise<number> {
  for (let attempt = 1; ; attempt++) {
    const port = randomInt(20_000, 32_000);
    try {
      await tryListening(LOOPBACK, port);
      return port;
    } catch (error) {
      if (attempt === 100) throw error;
    }
  }
}
