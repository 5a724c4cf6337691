import { findRunningSystem, freePort } from '@coilbench/embedded';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import {
  eventually,
  removeFolder,
  runCoilbench,
  scratchFolder,
  spawnCoilbench,
  startSystem,
} from './testing/system';

const posixTest = process.platform === 'win32' ? test.skip : test;
const scratch = scratchFolder();
afterAll(() => removeFolder(scratch));

const statuses = ({ json }) => Object.fromEntries(json.map(({ check, status }) => [check, status]));

async function expectServersGone({ natsUrl, databaseUrl }) {
  for (const url of [natsUrl, databaseUrl]) {
    const server = createServer().listen(Number(new URL(url).port), '127.0.0.1');
    await once(server, 'listening');
    server.close();
  }
}

describe('a running system', () => {
  const data = join(scratch, 'lab data');
  let system;
  beforeAll(async () => (system = await startSystem({ data })));
  afterAll(() => system.stop());

  test('a second copy on its folder is sent to it', async () => {
    const second = await runCoilbench(['up', '--data', data, '--port', new URL(system.url).port]);
    expect(second.status).toBe(2);
    expect(second.stderr).toMatch(/already running.*--data/);
    expect(second.stderr).toContain(system.url);
  });

  test('a taken port is noticed before anything is made', async () => {
    const second = await runCoilbench([
      'up',
      '--data',
      join(scratch, 'unused'),
      '--port',
      new URL(system.url).port,
    ]);
    expect(second.status).toBe(2);
    expect(second.stderr).toMatch(/already in use.*--port/);
    expect(existsSync(join(scratch, 'unused'))).toBe(false);
  });

  test('doctor finds it through its folder, and shows no password', async () => {
    const report = await runCoilbench(['doctor', '--data', data, '--json']);
    expect(statuses(report)).toMatchObject({ node: 'ok', nats: 'ok', postgres: 'ok', system: 'ok' });
    expect(report.stdout).toContain(system.url);
    expect(report.stdout).not.toContain(new URL(system.natsUrl).password);
  });

  posixTest('when it is killed its servers end too, and the next start needs no clean-up', async () => {
    system.child.kill('SIGKILL');
    await eventually(() => expectServersGone(system));
    system = await startSystem({ data });
    expect((await fetch(`${system.url}/health`)).status).toBe(200);
  });
});

posixTest.each(['SIGINT', 'SIGTERM'])('%s sent to "npm start" alone stops everything', async (signal) => {
  const data = join(scratch, 'npm');
  const npm = spawn('npm', ['start', '--', '--data', data, '--port', '0'], { stdio: 'ignore' });
  const exited = once(npm, 'exit');
  const running = await eventually(async () => {
    const found = await findRunningSystem(data);
    expect(found?.url).toBeDefined();
    return found;
  }).finally(() => npm.kill(signal));
  expect(await exited).toEqual([0, null]);
  expect(await findRunningSystem(data)).toBeUndefined();
  await expectServersGone(running);
});

posixTest('Ctrl-C straight after the start ends it without a complaint', async () => {
  const { child, output, exited } = spawnCoilbench(['up', '--data', join(scratch, 'npm'), '--port', '0']);
  await once(child.stdout, 'data');
  child.kill('SIGINT');
  expect([await exited, output.stderr]).toEqual([0, '']);
});

posixTest('a service that waits for its server can be stopped', async () => {
  const env = { COILBENCH_NATS_URL: `nats://127.0.0.1:${await freePort()}` };
  const { child, output, exited } = spawnCoilbench(['service', 'analysis'], env);
  await eventually(() => expect(output.stderr).toContain('waiting to start')).finally(() =>
    child.kill('SIGTERM'),
  );
  expect(await exited).toBe(0);
});

test('doctor names each outside server that does not answer', async () => {
  const address = `user:secret-word@127.0.0.1:${await freePort()}`;
  const report = await runCoilbench(['doctor', '--data', scratch, '--json'], {
    COILBENCH_NATS_URL: `nats://${address}`,
    COILBENCH_DATABASE_URL: `postgres://${address}/coilbench`,
    COILBENCH_REDIS_URL: `redis://${address}`,
    COILBENCH_PORT: '0',
  });
  expect(report.status).toBe(2);
  expect(statuses(report)).toMatchObject({ nats: 'error', postgres: 'error', redis: 'error' });
  expect(report.stdout).not.toContain('secret-word');
});

test('without a NATS server, the message says where to get one', async () => {
  const { status, stderr } = await runCoilbench(['up', '--data', join(scratch, 'no-nats'), '--port', '0'], {
    COILBENCH_NATS_SERVER: join(scratch, 'missing'),
  });
  expect(status).toBe(2);
  expect(stderr).toMatch(/Download nats-server-v[\d.]+-\w+-\w+\.(zip|tar\.gz) from https:/);
});
