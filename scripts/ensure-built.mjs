// Installs and builds whatever is missing or out of date. It runs in a fresh clone, so it may import only Node.
import { spawnSync } from 'node:child_process';
import { existsSync, lstatSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { isBuildCurrent } from './build-stamp.mjs';

function readJson(path) {
  return JSON.parse(readFileSync(path, 'utf8'));
}

function fail(message) {
  console.error(`error: ${message}`);
  process.exit(2);
}

function requireRecentNode() {
  const oldest = readJson('package.json').engines.node.replace('>=', '');
  if (process.versions.node.localeCompare(oldest, 'en', { numeric: true }) >= 0) return;
  fail(
    `Coilbench needs Node ${oldest} or later, and this is ${process.version}. Get it from https://nodejs.org.`,
  );
}

function isInstalled() {
  // A linked node_modules belongs to another checkout, and npm ci would empty it.
  if (lstatSync('node_modules', { throwIfNoEntry: false })?.isSymbolicLink()) return true;
  // npm writes this record last, so an interrupted installation has none.
  if (!existsSync('node_modules/.package-lock.json')) return false;
  const installed = readJson('node_modules/.package-lock.json').packages;
  return Object.entries(readJson('package-lock.json').packages).every(
    ([path, wanted]) => !path || wanted.optional || installed[path]?.version === wanted.version,
  );
}

/** Reports on standard error, because programs read the standard output of `npm pack`. */
function run(step, command, options) {
  console.error(`${step} ...`);
  const { status } = spawnSync(command[0], command.slice(1), { stdio: ['ignore', 2, 2], ...options });
  if (status !== 0) fail(`${step} failed. Put right what is reported above, then run the command again.`);
}

function install() {
  // The npm command that runs this script passes its own settings down, such as those of `npm install --global`.
  const inherited =
    /^npm_config_(global|location|prefix|local_prefix|omit|production|dry_run|package_lock_only)$/i;
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !inherited.test(name)));
  // No dependency needs its install script, and this package's own would start this script again.
  const command = 'npm ci --include=dev --include=optional --ignore-scripts --no-audit --no-fund';
  run('Installing packages', [command], { env, shell: true });
}

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
requireRecentNode();
if (!isInstalled()) install();
if (!isBuildCurrent()) run('Building Coilbench', [process.execPath, 'scripts/build.mjs']);
