import { routes } from '@coilbench/api';
import { startEmbeddedServers } from '@coilbench/embedded';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { drained, listAll, tableContents } from '../testing/stores';
import { saveFile } from '../testing/sweep-files';
import { removeFolder, runCoilbench, scratchFolder, startSystem } from '../testing/system';
import { importCoil, makeHistory, readHistory } from './history';

const folder = scratchFolder();
const backup = join(folder, 'all.coilbench');
let system;
let history;
let tables;

beforeAll(async () => {
  system = await startSystem();
  await makeHistory(system.client);
  await drained(system);
  [history, tables] = [await readHistory(system.client), await tableContents(system)];
  expect(await system.run('backup', '-o', backup, '--data', system.data)).toMatchObject({ status: 0 });
});

afterAll(async () => {
  await system.stop();
  removeFolder(folder);
});

test('a backup of the embedded system moves everything to outside servers', async () => {
  const servers = await startEmbeddedServers(join(folder, 'outside'));
  const env = { COILBENCH_NATS_URL: servers.natsUrl, COILBENCH_DATABASE_URL: servers.databaseUrl };
  try {
    expect(await runCoilbench(['restore', backup, '--json'], env)).toMatchObject({ json: [{ skipped: [] }] });
    expect(await tableContents(servers)).toEqual(tables);
    const moved = await startSystem({ env });
    try {
      expect(await readHistory(moved.client)).toEqual(history);
      expect(await importCoil(moved.client)).toMatchObject({ status: 'done' });
    } finally {
      await moved.stop();
    }
  } finally {
    await servers.stop();
  }
});

test('sweeps that were under way during a backup get their one result after the restore', async () => {
  const send = () => importCoil(system.client, { project: 'Busy', wait: false });
  const before = await Promise.all(Array.from({ length: 20 }, send));
  let busy = true;
  const load = (async () => {
    while (busy) await Promise.all(Array.from({ length: 8 }, send));
  })();
  const file = join(folder, 'busy.coilbench');
  await system.run('backup', '-o', file, '--data', system.data);
  busy = false;
  await load;

  const data = join(folder, 'restored');
  expect(await runCoilbench(['restore', file, '--data', data])).toMatchObject({ status: 0 });
  const restored = await startSystem({ data });
  try {
    await drained(restored);
    const found = await listAll(restored.client, routes.listMeasurements, { projectId: before[0].projectId });
    expect(found.map(({ id }) => id)).toEqual(expect.arrayContaining(before.map(({ id }) => id)));
    expect(found.filter(({ status }) => status !== 'done')).toEqual([]);
    const { results, measurements } = await tableContents(restored);
    expect(results.length - measurements.length).toBe(tables.results.length - tables.measurements.length);
  } finally {
    await restored.stop();
  }
});

test('a restore never overwrites', async () => {
  const { status, stderr } = await system.run('restore', backup, '--data', system.data);
  expect([status, stderr]).toEqual([2, expect.stringMatching(/already holds data/)]);
});

test.each([
  ['cut off', (bytes) => bytes.subarray(0, -100)],
  ['damaged', (bytes) => bytes.fill(0, 5000, 5004)],
  ['another kind of file', () => '# Hz S RI R 50'],
])('a backup that is %s is refused', async (_, spoil) => {
  const file = saveFile(folder, 'spoilt.coilbench', spoil(readFileSync(backup)));
  const { status, stderr } = await system.run('restore', file, '--data', system.data);
  expect([status, stderr]).toEqual([2, expect.stringMatching(/whole Coilbench backup/)]);
});
