import { freePort } from '@coilbench/embedded';
import { spawn } from 'node:child_process';
import { once } from 'node:events';

/** The system's `redis-server` on loopback, keeping its data in `folder`. */
export async function startRedis(folder: string) {
  const port = await freePort();
  const settings = { port, bind: '127.0.0.1', dir: folder, appendonly: 'yes', appendfsync: 'always' };
  let server;
  const redis = {
    url: `redis://127.0.0.1:${port}`,
    async start() {
      server = spawn(
        'redis-server',
        Object.entries(settings).flatMap(([key, value]) => [`--${key}`, `${value}`]),
      );
      await new Promise((resolve, reject) => {
        server.on('error', reject).on('exit', () => reject(new Error('redis-server ended')));
        server.stdout.on('data', (text) => /Ready to accept/.test(text) && resolve(undefined));
      });
    },
    async kill() {
      if (server.kill('SIGKILL')) await once(server, 'exit');
    },
  };
  await redis.start();
  return redis;
}
