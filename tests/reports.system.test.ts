import { routes } from '@coilbench/api';
import { partLabel, PART_KEYS } from '@coilbench/drawing';
import { JobQueue } from '@coilbench/jobs';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import { startSeparateServices } from './testing/separate-services';
import { eventually, removeFolder, scratchFolder } from './testing/system';

const REAL_COIL = '../shared/data/real/wpt_coils_6m78.s2p';
const folder = scratchFolder();
let system, coil, queue;

const textOf = (pdf) => execFileSync('pdftotext', ['-layout', '-', '-'], { input: pdf, encoding: 'utf8' });
const expectWithin = (share, actual, expected) => expect(Math.abs(actual / expected - 1)).toBeLessThan(share);

async function save(name, ...args) {
  const outcome = await system.run('report', coil.id, '-o', join(folder, name), ...args);
  expect(outcome).toMatchObject({ status: 0, stderr: '' });
  return readFileSync(join(folder, name));
}

beforeAll(async () => {
  system = await startSeparateServices({ reporting: 2 });
  queue = new JobQueue({ name: 'reports', data: z.unknown(), attempts: 1 }, system, () => {});
  [coil] = (await system.run('import', REAL_COIL, '--project', 'Real coil', '--json')).json;
}, 240_000);

afterAll(async () => {
  await queue?.close();
  await system?.stop();
  removeFolder(folder);
});

describe('a real coil, imported into the running system', () => {
  it('has its known inductance and capacitance', () => {
    expectWithin(0.01, coil.antenna.inductance, 3.13e-6);
    expectWithin(0.02, coil.antenna.capacitance, 24.7e-12);
  });

  it('has a PDF with its values and the parts to solder on the first page', async () => {
    const [first, second] = textOf(await save('coil.pdf')).split('\f');
    expect(first).toMatch(/Real coil.*wpt_coils_6m78.*3\.1\d+ µH.* 2[45]\.\d+ pF/s);
    expect(first).not.toMatch(/simulated/i);
    for (const key of PART_KEYS) expect(first).toContain(partLabel(key, coil.match.stock[key]));
    expect(second).toContain('Smith chart');
  });

  it("has a CSV with its network, and the file's own reflection in each row", async () => {
    const [parameters, sweep] = String(await save('coil.csv')).split('\n\n');
    expect(parameters).toContain(`\nmatch.c1,${coil.match.c1},F\n`);
    const given = readFileSync(REAL_COIL, 'latin1')
      .split('\n')
      .filter((line) => /^\s*\d/.test(line));
    const rows = sweep.trim().split('\n').slice(1);
    expect(rows).toHaveLength(given.length);
    rows.forEach((row, i) => {
      const [, magnitude, phase] = given[i].trim().split(/\s+/).map(Number);
      expect(row.split(',').slice(5).map(Number)).toEqual([
        expect.closeTo(magnitude, 9),
        expect.closeTo(phase, 7),
      ]);
    });
  });
});

describe('reports that are under way', () => {
  const replicas = () => system.services.filter(({ name }) => name === 'reporting');
  const restart = (service) => service.end('SIGKILL').then(() => service.start());
  const fetchPdf = async () =>
    Buffer.from(
      await (await system.client.send(routes.reportPdf, { params: { id: coil.id } })).arrayBuffer(),
    );

  it.each([
    ['Redis is killed', () => system.redis.kill().then(() => system.redis.start())],
    ['both reporting services are killed', () => Promise.all(replicas().map(restart))],
    ['one reporting service is killed for good', () => replicas()[0].end('SIGKILL')],
  ])(
    'all arrive whole, and no job is left, when %s',
    async (_, fault) => {
      const expected = await fetchPdf();
      const downloads = Array.from({ length: 10 }, fetchPdf);
      await Promise.race(downloads);
      const [pdfs] = await Promise.all([Promise.all(downloads), fault()]);
      for (const pdf of pdfs) expect(pdf.equals(expected)).toBe(true);
      await eventually(async () => expect(await queue.pending()).toBe(0));
    },
    180_000,
  );
});
