import { startEmbeddedServers } from '@coilbench/embedded';
import { sql } from 'kysely';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { Database } from './database';

const folder = mkdtempSync(join(tmpdir(), 'coilbench-driver-'));
let servers;
let database;

beforeAll(async () => {
  servers = await startEmbeddedServers(folder, { natsUrl: 'unused' });
  database = new Database(servers.databaseUrl, 5);
  await sql`create table halves (sign integer)`.execute(database);
});

afterAll(async () => {
  await database.destroy();
  await servers.stop();
  rmSync(folder, { recursive: true });
});

async function addPairOnceUp() {
  const addPair = async (transaction) => {
    for (const sign of [1, -1]) await sql`insert into halves values (${sign})`.execute(transaction);
    return true;
  };
  const attempt = () => database.transaction().execute(addPair);
  while (!(await attempt().catch(() => false)));
}

test('crashes of the server leave no caller waiting, and no transaction half done', async () => {
  const CALLERS = 12;
  const callAll = () => Promise.all(Array.from({ length: CALLERS }, addPairOnceUp));
  for (let crash = 0; crash < 4; crash++) {
    const { postgres } = servers.pids;
    const interrupted = callAll();
    await sleep(2 * crash);
    process.kill(postgres, 'SIGKILL');
    while (servers.pids.postgres === postgres) await sleep(10);
    await Promise.all([interrupted, callAll()]);
  }
  const { rows } = await sql`select sum(sign) as balance, count(*) from halves`.execute(database);
  expect(rows[0].balance).toBe(0);
  expect(rows[0].count).toBeGreaterThanOrEqual(4 * 2 * CALLERS * 2);
});
