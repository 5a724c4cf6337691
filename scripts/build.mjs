import { existsSync } from 'node:fs';
import { bundle } from './bundle.mjs';

await bundle('apps/cli/src/main.ts', 'dist/coilbench.js');

if (!process.argv.includes('--no-web') && existsSync('apps/web/vite.config.mts')) {
  const { build } = await import('vite');
  await build({ configFile: 'apps/web/vite.config.mts', logLevel: 'warn' });
}
