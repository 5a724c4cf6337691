import { appendFileSync, cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseEnv } from 'node:util';
import { parse } from 'yaml';
import { run } from '../install/installation';

export const COMPOSE_FILES = readdirSync('.').filter((name) => /^docker-compose.*\.yml$/.test(name));

/** A copy of the deployment's files, so that the checkout's own .env is neither read nor written. */
export function composeProjectIn(folder) {
  for (const path of ['infra', ...COMPOSE_FILES]) cpSync(path, join(folder, path), { recursive: true });
  const envFile = join(folder, '.env');
  return {
    envFile,
    writeSecrets: () => run(process.execPath, ['infra/secrets.mjs'], { cwd: folder }),
    secrets: () => parseEnv(readFileSync(envFile, 'utf8')),
    addSettings: (lines) => appendFileSync(envFile, `${lines}\n`),
    /** The services as Compose resolves them. */
    async services(...files) {
      const chosen = files.flatMap((file) => ['--file', file]);
      return parse(await run('docker-compose', [...chosen, 'config'], { cwd: folder })).services;
    },
  };
}
