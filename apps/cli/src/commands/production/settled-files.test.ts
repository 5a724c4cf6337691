import {
  appendFileSync,
  closeSync,
  mkdirSync,
  mkdtempSync,
  openSync,
  rmSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { SettledFiles } from './settled-files';

let folder: string;
let files: SettledFiles;
const at = (name: string) => join(folder, name);

beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'coilbench-watch-'));
  files = new SettledFiles(folder, 1000);
});
afterEach(() => rmSync(folder, { recursive: true }));

test('a file is taken once, after it has stopped growing', async () => {
  writeFileSync(at('a.s1p'), '1 0 0\n');
  expect(await files.poll(0)).toEqual([]);
  appendFileSync(at('a.s1p'), '2 0 0\n');
  expect(await files.poll(1500)).toEqual([]);
  expect(await files.poll(2400)).toEqual([]);
  expect(await files.poll(2500)).toEqual([at('a.s1p')]);
  expect(await files.poll(99_000)).toEqual([]);
});

test('a file that stops in the middle of a line is given longer', async () => {
  writeFileSync(at('a.s1p'), '1 0 0\n2 0.');
  await files.poll(0);
  expect(await files.poll(9000)).toEqual([]);
  expect(await files.poll(10_000)).toEqual([at('a.s1p')]);
});

test('a file that stops well short of the one before it is given longer, even at the end of a line', async () => {
  writeFileSync(at('a.s1p'), '1 0 0\n2 0 0\n');
  writeFileSync(at('b.s1p'), '1 0 0\n');
  await files.poll(0);
  expect(await files.poll(9000)).toEqual([at('a.s1p')]);
  expect(await files.poll(10_000)).toEqual([at('b.s1p')]);
});

test('files come oldest first, without folders, plans, and empty, hidden or temporary files', async () => {
  for (const name of ['a.s1p', 'b.s1p', '.hidden', 'c.s1p.part', 'plan.yaml'])
    writeFileSync(at(name), '1 0 0\n');
  utimesSync(at('b.s1p'), 1000, 1000);
  writeFileSync(at('empty.s1p'), '');
  mkdirSync(at('folder'));
  await files.poll(0);
  expect(await files.poll(60_000)).toEqual([at('b.s1p'), at('a.s1p')]);
});

(process.platform === 'linux' ? test : test.skip)(
  'a file waits for as long as its writer holds it open, but not for a reader',
  async () => {
    const held = [];
    files = new SettledFiles(folder, 1000, (path) => held.push(path));
    const writer = openSync(at('a.s1p'), 'w');
    writeFileSync(writer, '1 0 0\n');
    const reader = openSync(at('a.s1p'), 'r');
    for (const now of [0, 60_000, 120_000]) expect(await files.poll(now)).toEqual([]);
    expect(held).toEqual([at('a.s1p')]);
    closeSync(writer);
    expect(await files.poll(121_000)).toEqual([at('a.s1p')]);
    closeSync(reader);
  },
);
