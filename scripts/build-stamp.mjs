// Records which sources dist/ was built from, so that an unchanged checkout is not built again.
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const STAMP = join('dist', 'sources.sha256');
const INPUTS = [
  'apps',
  'libs',
  'services',
  'scripts',
  'package.json',
  'package-lock.json',
  'tsconfig.base.json',
];
const NOT_BUILT = /^(node_modules|testing)$|\.test\.tsx?$/;

function filesUnder(path) {
  if (!existsSync(path)) return [];
  if (!statSync(path).isDirectory()) return [path];
  const names = readdirSync(path).filter((name) => !NOT_BUILT.test(name));
  return names.sort().flatMap((name) => filesUnder(join(path, name)));
}

export function hashSources() {
  const hash = createHash('sha256');
  for (const file of INPUTS.flatMap(filesUnder)) hash.update(`${file}\0`).update(readFileSync(file));
  return hash.digest('hex');
}

export function isBuildCurrent() {
  return (
    [STAMP, join('dist', 'coilbench.js')].every(existsSync) && readFileSync(STAMP, 'utf8') === hashSources()
  );
}

export function removeStamp() {
  rmSync(STAMP, { force: true });
}

export function writeStamp(sourcesHash) {
  writeFileSync(STAMP, sourcesHash);
}
