import { routes } from '@coilbench/api';
import { MAX_FILE_BYTES } from '@coilbench/formats';
import { request } from 'node:http';
import { touchstoneOf } from './testing/sweep-files';
import { startSystem } from './testing/system';

let system;
beforeAll(async () => (system = await startSystem()));
afterAll(() => system.stop());

const call = (route, request = {}) => system.client.call(routes[route], request);
const body = touchstoneOf('coil');
const measure = (project, query = {}) =>
  call('importFile', { query: { project, fileName: 'coil.s1p', ...query }, body });
const relabel = (route, id, change) => call(route, { params: { id }, body: change });

test('imports that race make one project with one design', async () => {
  const measurements = await Promise.all(Array.from({ length: 10 }, () => measure('Raced')));
  expect(new Set(measurements.map(({ projectId, designId }) => projectId + designId)).size).toBe(1);
});

test('a renamed project keeps its measurements and frees its old name', async () => {
  const before = await measure('Old name');
  await relabel('updateProject', before.projectId, { name: 'New name' });
  expect((await measure('New name')).projectId).toBe(before.projectId);
  const namesake = await measure('Old name');
  expect(namesake.projectId).not.toBe(before.projectId);
  await expect(relabel('updateProject', namesake.projectId, { name: 'New name' })).rejects.toMatchObject({
    code: 'name-taken',
  });
});

test('a renamed sample does the same', async () => {
  const before = await measure('Samples', { sample: 'A' });
  await relabel('updateSample', before.sampleId, { name: 'B' });
  expect((await call('getMeasurement', { params: { id: before.id } })).sample).toBe('B');
  expect((await measure('Samples', { sample: 'B' })).sampleId).toBe(before.sampleId);
  const namesake = await measure('Samples', { sample: 'A' });
  expect(namesake.sampleId).not.toBe(before.sampleId);
  await expect(relabel('updateSample', namesake.sampleId, { name: 'B' })).rejects.toMatchObject({
    code: 'name-taken',
  });
  const { items } = await call('listSamples', { params: { id: before.projectId } });
  expect(items).toMatchObject([
    { name: 'A', measurements: 1 },
    { name: 'B', measurements: 2 },
  ]);
});

test('changes made at the same moment are all kept', async () => {
  const { id } = await call('createProject', { body: { name: 'Busy' } });
  await Promise.all([
    relabel('updateProject', id, { notes: 'n' }),
    relabel('updateProject', id, { archived: true }),
  ]);
  expect(await call('getProject', { params: { id } })).toMatchObject({ notes: 'n', archived: true });
});

test('pages hold each measurement once, also when their times are equal', async () => {
  const ids = [];
  for (let i = 0; i < 5; i++)
    ids.push((await measure('Paged', { measuredAt: '2025-03-01T10:00:00+02:00' })).id);
  const [{ id: projectId }] = (await call('listProjects', { query: { name: 'Paged' } })).items;
  const seen = [];
  for (let cursor; cursor !== null;) {
    const page = await call('listMeasurements', { query: { projectId, limit: 2, cursor } });
    seen.push(...page.items.map(({ id }) => id));
    cursor = page.next;
  }
  expect(seen).toEqual(ids.toReversed());
});

test('search finds notes, takes % as text, and passes over what is archived', async () => {
  const [{ id, projectId }] = [await measure('Searched', { lot: '42' }), await measure('Searched')];
  await relabel('updateMeasurement', id, { notes: '5 % off' });
  const search = async (query) =>
    (await call('listMeasurements', { query: { projectId, ...query } })).items.map((item) => item.id);
  expect(await search({ search: '%' })).toEqual([id]);
  expect(await search({ lot: '42' })).toEqual([id]);
  await relabel('updateMeasurement', id, { archived: true });
  expect(await search({ search: '%' })).toEqual([]);
  expect(await search({ search: '%', archived: true })).toEqual([id]);
});

test('search ignores case in any script, and finds a sample by either of its names', async () => {
  const [{ id, sampleId, projectId }] = [
    await measure('Renamed', { sample: 'Spule Ä', serial: 'SN-7', lot: 'Партия' }),
    await measure('Renamed'),
  ];
  await relabel('updateSample', sampleId, { name: 'Türleser' });
  const search = async (search) =>
    (await call('listMeasurements', { query: { projectId, search } })).items.map((item) => item.id);
  for (const text of ['spule ä', 'sn-7', 'ПАРТ', 'TÜR']) expect(await search(text)).toEqual([id]);
  // The end of one field and the start of the next are not one text.
  expect(await search('ÄSN')).toEqual([]);
});

test.each([`'; drop table projects; --`, 'a.b * >', '<img src=x>', '../../x', '天线 📡', '{"$bytes":[0,1]}'])(
  '%s stays text',
  async (text) => {
    expect(await measure(text, { sample: text, lot: text })).toMatchObject({
      sample: text,
      lot: text,
      status: 'done',
    });
    expect((await call('listProjects', { query: { name: text } })).items).toMatchObject([{ name: text }]);
  },
);

test('saved geometries are found again, and give their resistance', async () => {
  const geometry = {
    outline: { shape: 'round', diameter: 0.045 },
    conductor: { kind: 'track', width: 800e-6, thickness: 35e-6 },
    turns: 2,
  };
  await call('saveGeometry', { body: { name: 'Round 45', geometry: { ...geometry, turns: 3 } } });
  await call('saveGeometry', { body: { name: 'Round 45', geometry } });
  expect((await call('listGeometries')).items).toMatchObject([{ name: 'Round 45', geometry }]);
  expect((await call('estimateGeometry', { body: { geometry } })).dcResistance).toBeCloseTo(0.17369, 5);
});

test('a typed coil gets the network of NXP AN13219, with parts, netlist and yield', async () => {
  const coil = { inductance: 1522e-9, resistance: 1.4, capacitance: 0.1e-12 };
  const answer = await call('matchCoil', {
    body: { coil, settings: { l0: 160e-9, c0: 330e-12, rq: 2.54, target: 20 }, yield: {} },
  });
  expect([answer.match.c1 * 1e12, answer.match.c2 * 1e12]).toEqual([
    expect.closeTo(65.5, 1),
    expect.closeTo(111.3, 1),
  ]);
  expect(routes.matchCoil.response.safeParse(answer).error).toBeUndefined();
  expect(answer.yield.yield).toBeGreaterThan(0);
});

test('the stream of changes tells of a new measurement', async () => {
  const response = await system.client.send(routes.streamChanges, {});
  const { id } = await measure('Watched');
  let text = '';
  for await (const chunk of response.body) if ((text += Buffer.from(chunk)).includes(id)) break;
  expect(text).toContain(`"id":"${id}"`);
});

test.each([
  ['GET', '/api/v1/projects/nonsense', undefined, 422, /id/],
  ['GET', `/api/v1/measurements/${crypto.randomUUID()}`, undefined, 404, /no such measurement/],
  ['GET', '/api/v1/measurements?limt=3', undefined, 422, /limt/],
  ['GET', '/api/v1/measurements?cursor=x', undefined, 422, /cursor/],
  ['GET', '/api/v1/nothing', undefined, 404, /openapi/],
  ['POST', '/api/v1/nothing', '{}', 404, /openapi/],
  ['POST', '/api/v1/projects', '{"name":', 422, /JSON/],
  ['POST', '/api/v1/projects', '{"name":"a\\u0000"}', 422, /control/],
  ['POST', '/api/v1/imports?project=P&fileName=a.s1p', undefined, 422, /empty/],
])('%s %s is refused with its cause', async (method, path, body, status, message) => {
  const response = await fetch(system.url + path, { method, body });
  expect([response.status, await response.json()]).toEqual([
    status,
    { error: expect.stringMatching(message), code: expect.any(String) },
  ]);
});

test('a file beyond the limit is refused before it is sent', async () => {
  const upload = request(`${system.url}/api/v1/imports?project=P&fileName=a.s1p`, {
    method: 'POST',
    headers: { 'content-length': MAX_FILE_BYTES + 1 },
  });
  const response = await new Promise((resolve) => upload.on('response', resolve).flushHeaders());
  upload.destroy();
  expect(response.statusCode).toBe(413);
});

test('metrics give the lag of each consumer', async () => {
  const text = await (await system.client.send(routes.getMetrics, {})).text();
  expect(text).toMatch(/^coilbench_consumer_lag\{consumer="analysis-sweep-corrected"\} \d+$/m);
});
