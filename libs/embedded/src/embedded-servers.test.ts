import { connect } from 'nats';
import {
  chmodSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import postgres from 'postgres';
import { findRunningSystem, startEmbeddedServers } from '.';
import { locateDataFolder } from './folder/data-folder';
import { natsMarker } from './nats/server';

const posixTest = process.platform === 'win32' ? test.skip : test;
const parent = mkdtempSync(join(tmpdir(), 'coilbench-embedded-'));
const dataDir = join(parent, 'my "µ" data'.replaceAll('"', process.platform === 'win32' ? '' : '"'));
let servers;

async function query(text, url = servers.databaseUrl) {
  const sql = postgres(url, { max: 1 });
  try {
    return [...(await sql.unsafe(text))];
  } finally {
    await sql.end();
  }
}

async function withNats(work, url = servers.natsUrl) {
  const { host, username, password } = new URL(url);
  const connection = await connect({ servers: host, user: username, pass: password });
  try {
    return await work(connection, await connection.jetstreamManager());
  } finally {
    await connection.close();
  }
}

async function expectStoredData() {
  expect(await query('select name from kept')).toEqual([{ name: '1.5 µH' }]);
  expect(await withNats(async (_, streams) => (await streams.streams.info('KEPT')).state.messages)).toBe(1);
}

beforeAll(async () => {
  mkdirSync(join(dataDir, 'postgres-unfinished-abc123', 'base'), { recursive: true });
  servers = await startEmbeddedServers(dataDir);
  await query(`create table kept as select '1.5 µH' as name`);
  await withNats(async (connection, streams) => {
    await streams.streams.add({ name: 'KEPT', subjects: ['kept'] });
    await connection.jetstream().publish('kept', new Uint8Array(2_000_000));
  });
});

afterAll(async () => {
  await servers?.stop();
  rmSync(parent, { recursive: true, force: true });
});

test('clears away a first start that was interrupted', () => {
  expect(readdirSync(dataDir).filter((name) => name.startsWith('postgres'))).toEqual(['postgres']);
});

test('the database speaks UTF-8 whatever the locale', async () => {
  expect(await query(`select lower('ÄΩ') as lowered`)).toEqual([{ lowered: 'äω' }]);
});

test('both servers refuse a wrong password', async () => {
  const wrong = (url) => url.replace(/:\w+@/, ':wrong@');
  await expect(query('select 1', wrong(servers.databaseUrl))).rejects.toThrow(/password/);
  await expect(withNats(() => 0, wrong(servers.natsUrl))).rejects.toThrow(/Authorization/i);
});

posixTest('keeps secrets private, and a private parent private', () => {
  for (const name of ['credentials.json', 'running.json', 'nats.conf']) {
    expect(statSync(join(dataDir, name)).mode & 0o777).toBe(0o600);
  }
  expect(statSync(parent).mode & 0o777).toBe(0o700);
});

test('a second copy is told where the first one runs', async () => {
  await servers.announce('http://localhost:1234');
  await expect(startEmbeddedServers(dataDir)).rejects.toThrow(/already running.*http:\/\/localhost:1234/);
  expect(await findRunningSystem(dataDir)).toMatchObject({ natsUrl: servers.natsUrl, pids: servers.pids });
});

test.each(['nats', 'postgres'])('a killed %s comes back at the same address with its data', async (name) => {
  const killed = servers.pids[name];
  process.kill(killed, 'SIGKILL');
  while ((await findRunningSystem(dataDir)).pids[name] === killed) await sleep(50);
  await expectStoredData();
});

posixTest('the next start ends its own orphans, spares a reused pid, and finds the data', async () => {
  const { nats } = servers.pids;
  await servers.stop();
  expect(() => process.kill(nats, 0)).toThrow();
  expect(await findRunningSystem(dataDir)).toBeUndefined();

  const idle = (...words) => spawn(process.execPath, ['-e', 'setInterval(() => {}, 1000)', '--', ...words]);
  const orphan = idle(natsMarker(await locateDataFolder(dataDir)));
  const orphanEnded = once(orphan, 'exit');
  const stranger = idle(natsMarker(await locateDataFolder(parent)));
  try {
    writeFileSync(join(dataDir, 'postgres', 'postmaster.pid'), `${stranger.pid}\n`);
    writeFileSync(join(dataDir, 'running.json'), JSON.stringify({ pids: { launcher: stranger.pid } }));
    chmodSync(join(dataDir, 'postgres'), 0o755);
    expect(await findRunningSystem(dataDir)).toBeUndefined();
    servers = await startEmbeddedServers(dataDir);
    await orphanEnded;
    expect(stranger.signalCode).toBeNull();
    await expectStoredData();
  } finally {
    stranger.kill();
    orphan.kill();
  }
});

test('an outside server takes the place of the embedded one', async () => {
  const other = await startEmbeddedServers(join(parent, 'other'), { databaseUrl: servers.databaseUrl });
  const { databaseUrl, pids } = other;
  await other.stop();
  expect(databaseUrl).toBe(servers.databaseUrl);
  expect(pids).toEqual({ launcher: process.pid, nats: expect.any(Number) });
  expect(existsSync(join(parent, 'other', 'postgres'))).toBe(false);
});

test('a file in place of the data folder gets a remedy', async () => {
  writeFileSync(join(parent, 'file'), '');
  await expect(startEmbeddedServers(join(parent, 'file'))).rejects.toThrow(/cannot be used.*--data/);
});
