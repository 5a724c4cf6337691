import { routes } from '@coilbench/api';
import { attachedDevice } from '@coilbench/simulation';
import { appendFileSync, mkdirSync, readFileSync, utimesSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { lotOf60, resonatorFile, SMALLEST_PLAN, touchstoneOf } from './testing/production';
import {
  eventually,
  removeFolder,
  scratchFolder,
  spawnCoilbench,
  startSystem,
  type System,
} from './testing/system';

let system: System;
let plan: string;
const folder = scratchFolder();

function file(name: string, content: string) {
  const path = join(folder, name);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
  return path;
}
const sample = (name: string, megahertz: number) => file(`${name}.s1p`, resonatorFile(megahertz * 1e6));
const judge = (project: string, ...args: string[]) =>
  system.run('test', '--plan', plan, '--project', project, '--json', ...args);
const stats = async (project: string, ...args: string[]) =>
  (await system.run('stats', '--project', project, '--json', ...args)).json[0];

beforeAll(async () => {
  plan = file('plan.yaml', SMALLEST_PLAN);
  system = await startSystem();
});
afterAll(async () => {
  await system.stop();
  removeFolder(folder);
});

describe('coilbench test', () => {
  test('exits with 0 for passes, 1 for a failure and 2 for an error, under one version of the plan', async () => {
    const [good, high] = [sample('good', 13.56), sample('high', 13.8)];
    const passed = await judge(
      'Status',
      good,
      '--lot',
      '7',
      '--station',
      'bench-1',
      '--operator',
      'operator-1',
    );
    expect(passed.status).toBe(0);
    expect(passed.json).toMatchObject([
      {
        file: good,
        verdict: 'pass',
        serial: 'good',
        lot: '7',
        station: 'bench-1',
        operator: 'operator-1',
        planVersion: 1,
      },
    ]);
    expect(passed.json[0].judgement.checks[0].margin).toBeCloseTo(150e3, -3);
    expect(await judge('Status', high, good)).toMatchObject({
      status: 1,
      json: [{ verdict: 'fail', planVersion: 1 }, { verdict: 'pass' }],
    });
  });

  test('never passes what it could not measure, and writes every verdict as JUnit XML', async () => {
    const junit = join(folder, 'junit.xml');
    const unmeasurable = [
      file('<junk> & "more".s1p', 'no sweep'),
      join(folder, 'missing.s1p'),
      sample('outside', 18),
      ...(['open', 'short', 'load', 'coil'] as const).map((preset) =>
        file(`${preset}.s1p`, touchstoneOf(attachedDevice({ preset }))),
      ),
    ];
    const { status, json } = await judge(
      'Errors',
      ...unmeasurable,
      sample('low', 13.3),
      sample('good', 13.56),
      '--junit',
      junit,
    );
    expect(status).toBe(2);
    expect(json.map(({ verdict }) => verdict)).toEqual([...unmeasurable.map(() => 'error'), 'fail', 'pass']);
    expect(json.filter(({ error }) => typeof error === 'string')).toHaveLength(unmeasurable.length);
    const xml = readFileSync(junit, 'utf8');
    expect(xml).toContain('<testsuite name="Errors" tests="9" failures="1" errors="7"');
    expect(xml).toContain('&#60;junk&#62; &#38; &#34;more&#34;.s1p');
    expect(xml).toMatch(/<failure [^>]*below the lower limit/);
    // The missing file is no sample, so it is not stored.
    expect(await stats('Errors')).toMatchObject({
      count: 8,
      yield: 1 / 8,
      failures: [
        { cause: 'unmeasured', count: 6 },
        { label: 'Resonance too low', count: 1 },
      ],
    });
  });

  test('refuses a mistyped plan before it stores anything', async () => {
    const bad = file('bad.yaml', SMALLEST_PLAN.replace('frequency', 'frequncy'));
    const { status, json } = await judge('Never made', sample('good', 13.56), '--plan', bad);
    expect(status).toBe(2);
    expect(json[0].error).toContain('Did you mean resonance.frequency?');
    expect((await stats('Never made')).error).toContain('no project');
  });

  test('compares with a golden file or a stored measurement, and keeps each version of the plan', async () => {
    const golden = (source: string) =>
      file('golden.yaml', `marginal: 20%\ngolden:\n  ${source}\n  envelope: { tolerance: 0.1 }`);
    const files = [sample('golden', 13.5), sample('near', 13.547), sample('far', 13.6)];
    const first = await judge('Golden', ...files, '--plan', golden('file: golden.s1p'));
    expect(first.json.map(({ verdict }) => verdict)).toEqual(['pass', 'marginal', 'fail']);
    const second = await judge('Golden', files[2], '--plan', golden(`measurement: ${first.json[2].id}`));
    expect(second.json).toMatchObject([{ verdict: 'pass', planVersion: 2 }]);
    expect((await system.run('plan', 'show', '1', '--project', 'Golden')).stdout).toContain(
      'sample: "golden.s1p"',
    );
  });

  test('passes the samples that a plan was proposed from', async () => {
    const files = [13.55, 13.56, 13.57].map((megahertz) => sample(`p${megahertz}`, megahertz));
    const proposed = join(folder, 'proposed.yaml');
    await system.run('plan', 'propose', ...files, '-o', proposed);
    const { json } = await judge('Proposed', ...files, sample('off', 13.65), '--plan', proposed);
    expect(json.map(({ verdict }) => verdict)).toEqual(['pass', 'pass', 'pass', 'fail']);
    const body = { measurementIds: json.slice(0, 3).map(({ id }) => id) };
    expect(readFileSync(proposed, 'utf8')).toContain(
      (await system.client.call(routes.proposePlan, { body })).yaml,
    );
  });
});

test('writers who race to save plans get versions of their own, and equal plans share one', async () => {
  const project = await system.client.call(routes.createProject, { body: { name: 'Race' } });
  const [{ id }] = (await system.client.call(routes.listDesigns, { params: { id: project.id } })).items;
  const save = async (min: number) =>
    (
      await system.client.call(routes.savePlan, {
        params: { id },
        body: { yaml: `limits: { antenna.q: { min: ${min} } }` },
      })
    ).version;
  expect(await Promise.all([1, 1, 1].map(save))).toEqual([1, 1, 1]);
  expect((await Promise.all([2, 3, 4].map(save))).sort()).toEqual([2, 3, 4]);
});

describe('coilbench stats', () => {
  test.each([
    ['steady', 0],
    ['creeping', 3],
  ])('agrees with the verdicts of a %s lot at once', async (name, sigmas) => {
    // The names run against the order in time, which is that of the arguments.
    const files = lotOf60(1, sigmas).map((hertz, i) =>
      file(`${name}/${99 - i}.s1p`, resonatorFile(hertz, i)),
    );
    const values: number[] = (await judge(name, ...files)).json.map(({ resonance }) => resonance.frequency);
    const mean = values.reduce((sum, value) => sum + value) / 60;
    const sd = Math.sqrt(values.reduce((sum, value) => sum + (value - mean) ** 2, 0) / 59);
    const range = values.slice(1).reduce((sum, value, i) => sum + Math.abs(value - values[i]), 0) / 59;
    const room = Math.min(13.71e6 - mean, mean - 13.41e6);
    const { metrics, ...totals } = await stats(name);
    expect(totals).toMatchObject({ count: 60, yield: 1 });
    expect(metrics['resonance.frequency']).toMatchObject({
      mean: expect.closeTo(mean, 3),
      sd: expect.closeTo(sd, 3),
      ppk: expect.closeTo(room / (3 * sd), 8),
      cpk: expect.closeTo(room / ((3 * range) / 1.128), 8),
      drifting: sigmas > 0,
    });
    expect(metrics['resonance.frequency'].histogram.counts.reduce((a: number, b: number) => a + b)).toBe(60);
    expect(metrics['resonance.unloadedQ'].drifting).toBe(false);
  });

  test('keeps the first attempt of a retest, lot by lot', async () => {
    await judge('Retests', sample('a/1', 13.56), sample('a/2', 13.9), sample('a/3', 13.9), '--lot', 'A');
    await judge('Retests', sample('a/2', 13.56), '--lot', 'A');
    await judge('Retests', sample('b/3', 13.56), '--lot', '=B');
    expect(await stats('Retests', '--lot', 'A')).toMatchObject({
      count: 4,
      yield: 0.5,
      units: 3,
      firstPassYield: 1 / 3,
      finalYield: 2 / 3,
    });
    expect((await system.run('stats', '--project', 'Retests', '--by', 'lot', '--json')).json).toMatchObject([
      { name: '=B', firstPassYield: 1 },
      { name: 'A', units: 3 },
    ]);
    const lines = (await system.run('results', '--project', 'Retests')).stdout.trim().split('\n');
    expect(lines.slice(1).map((line) => /,(pass|fail),1,/.exec(line)?.[1])).toEqual([
      'pass',
      'fail',
      'fail',
      'pass',
      'pass',
    ]);
    expect(lines[5]).toContain("'=B");
  });

  test('gives null, never NaN, for plain imports, a single result and equal results', async () => {
    const same = sample('same', 13.56);
    await system.run('import', same, '--project', 'Plain');
    expect(await stats('Plain')).toMatchObject({
      count: 1,
      yield: null,
      metrics: { 'resonance.frequency': { sd: null, ppk: null, drifting: false } },
    });
    await judge('Plain', ...Array(20).fill(same));
    expect((await stats('Plain')).metrics['resonance.frequency']).toMatchObject({
      sd: 0,
      ppk: null,
      drifting: false,
    });
    expect((await system.run('stats', '--project', 'Plain')).stdout).not.toMatch(/NaN|null|undefined/);
  });

  test('places older files by their own dates, and leaves out what is archived', async () => {
    const old = sample('old', 13.5);
    utimesSync(old, new Date('2024-03-01T10:00:00Z'), new Date('2024-03-01T10:00:00Z'));
    const { json } = await judge('Dated', sample('new', 13.9), old, '--date', 'file');
    expect(await stats('Dated', '--to', '2024-03-01')).toMatchObject({
      count: 1,
      firstMeasuredAt: '2024-03-01T10:00:00.000Z',
    });
    await system.client.call(routes.updateMeasurement, {
      params: { id: json[0].id },
      body: { archived: true },
    });
    expect(await stats('Dated')).toMatchObject({ count: 1, yield: 1 });
  });
});

test('a watched folder gives each file once, when it is complete, also after a restart', async () => {
  const watched = dirname(sample('watched/first', 13.56));
  const watchUntil = async (name: string, meanwhile = async () => {}) => {
    const args = ['watch', watched, '--plan', plan, '--project', 'Watched', '--settle', '0.5', '--json'];
    const { child, output, exited } = spawnCoilbench([...args, '--url', system.url]);
    try {
      await eventually(() => expect(output.stderr).toContain('Watching'));
      await meanwhile();
      await eventually(() => expect(output.stdout).toContain(name));
    } finally {
      child.kill('SIGKILL');
      await exited;
    }
    return output.stdout
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line));
  };
  const writeSlowly = async () => {
    const text = resonatorFile(13.9e6);
    const cut = text.indexOf('\n', text.length / 2) - 3;
    const slow = file('watched/slow.s1p', text.slice(0, cut));
    await sleep(1200);
    appendFileSync(slow, text.slice(cut));
  };
  expect(await watchUntil('slow', writeSlowly)).toMatchObject([
    { serial: 'first' },
    { serial: 'slow', points: 151, verdict: 'fail' },
  ]);
  sample('watched/third', 13.56);
  expect(await watchUntil('third')).toMatchObject([{ serial: 'third' }]);
  expect((await stats('Watched')).count).toBe(3);
});
