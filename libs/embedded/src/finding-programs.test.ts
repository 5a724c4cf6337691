import { chmodSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { findNatsProgram, obtainPostgres } from '.';

const posixTest = process.platform === 'win32' ? test.skip : test;
// Not under a private TMPDIR, since root asks for the version as "nobody".
const scratch = mkdtempSync(join(process.platform === 'win32' ? tmpdir() : '/tmp', 'coilbench-programs-'));
chmodSync(scratch, 0o755);
afterEach(() => jest.restoreAllMocks());
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

/** A folder of programs that only tell their version. */
function folderOf(name, answers) {
  const folder = join(scratch, name);
  mkdirSync(folder);
  chmodSync(folder, 0o755);
  for (const [program, answer] of Object.entries(answers)) {
    writeFileSync(join(folder, program), `#!/bin/sh\necho '${answer}'\n`);
    chmodSync(join(folder, program), 0o755);
  }
  return folder;
}

const postgres = (version) => ({ initdb: '', postgres: `postgres (PostgreSQL) ${version}` });
const old = folderOf('old', { ...postgres('15.18'), 'nats-server': 'nats-server: v2.9.10' });
const next = folderOf('next', postgres('19.0'));
const partial = folderOf('partial', { postgres: postgres('18.6').postgres });
const good = folderOf('good', {
  ...postgres('18.6 (Debian 18.6-1)'),
  'nats-server': 'nats-server: v2.10.27',
});
const onPath = (folders, settings = {}) =>
  jest.replaceProperty(process, 'env', { PATH: folders.join(delimiter), ...settings });

posixTest('the first suitable servers on the PATH come before those from npm', async () => {
  onPath([old, next, partial, good]);
  expect(await obtainPostgres()).toBe(good);
  expect(await findNatsProgram()).toBe(join(good, 'nats-server'));
});

posixTest('a PostgreSQL of another major version is passed over', async () => {
  onPath([old, next]);
  expect(await obtainPostgres()).toMatch(/native.bin$|postgresql.18.bin$/);
});

posixTest('the setting comes first, and a wrong one is refused', async () => {
  onPath([], { COILBENCH_POSTGRES_BIN: good });
  expect(await obtainPostgres()).toBe(good);
  onPath([good], { COILBENCH_POSTGRES_BIN: old });
  await expect(obtainPostgres()).rejects.toThrow(/holds no PostgreSQL 18.*\nName the folder/);
});
