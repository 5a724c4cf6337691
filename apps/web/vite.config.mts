import react from '@vitejs/plugin-react';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { defineConfig } from 'vite';

const workspace = join(import.meta.dirname, '..', '..');
const { paths } = JSON.parse(readFileSync(join(workspace, 'tsconfig.base.json'), 'utf8')).compilerOptions as {
  paths: Record<string, [string]>;
};

export default defineConfig({
  root: import.meta.dirname,
  plugins: [react()],
  resolve: {
    alias: Object.fromEntries(Object.entries(paths).map(([name, [path]]) => [name, join(workspace, path)])),
  },
  build: { outDir: join(workspace, 'dist', 'web'), emptyOutDir: true, chunkSizeWarningLimit: 800 },
  // The gateway refuses foreign origins, so the proxy passes the page's own host on.
  server: { proxy: { '/api': { target: process.env.COILBENCH_URL ?? 'http://127.0.0.1:8356' } } },
});
