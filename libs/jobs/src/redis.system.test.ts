import { freePort } from '@coilbench/embedded';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describeQueue } from './testing/queue-behaviour';

const folder = mkdtempSync(join(tmpdir(), 'coilbench-redis-'));
let port;
let redis;

async function start() {
  const settings = { port, bind: '127.0.0.1', dir: folder, appendonly: 'yes', appendfsync: 'always' };
  redis = spawn(
    'redis-server',
    Object.entries(settings).flatMap(([key, value]) => [`--${key}`, `${value}`]),
  );
  await new Promise((resolve, reject) => {
    redis.on('error', reject).on('exit', () => reject(new Error('redis-server ended')));
    redis.stdout.on('data', (text) => /Ready to accept/.test(text) && resolve(undefined));
  });
}

async function kill() {
  if (redis.kill('SIGKILL')) await once(redis, 'exit');
}

beforeAll(async () => {
  port = await freePort();
  await start();
});

afterAll(async () => {
  await kill();
  rmSync(folder, { recursive: true });
});

describe('jobs in Redis', () => {
  describeQueue({
    store: () => ({ databaseUrl: '', redisUrl: `redis://127.0.0.1:${port}` }),
    kill,
    restart: start,
  });
});
