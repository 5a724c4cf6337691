import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describeQueue } from './testing/queue-behaviour';
import { startRedis } from './testing/redis-server';

const folder = mkdtempSync(join(tmpdir(), 'coilbench-redis-'));
let redis;

beforeAll(async () => (redis = await startRedis(folder)));

afterAll(async () => {
  await redis.kill();
  rmSync(folder, { recursive: true });
});

describe('jobs in Redis', () => {
  describeQueue({
    store: () => ({ databaseUrl: '', redisUrl: redis.url }),
    kill: () => redis.kill(),
    restart: () => redis.start(),
  });
});
