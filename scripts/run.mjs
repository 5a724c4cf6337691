// Runs a TypeScript program of the workspace: node scripts/run.mjs bench/main.ts [arguments]
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { bundle } from './bundle.mjs';

const [entryPoint, ...programArguments] = process.argv.slice(2);
const program = join('.nx', 'programs', `${entryPoint.replace(/\W+/g, '-')}.js`);
await bundle(entryPoint, program);
const run = spawnSync(process.execPath, ['--enable-source-maps', program, ...programArguments], {
  stdio: 'inherit',
});
process.exit(run.status ?? 1);
