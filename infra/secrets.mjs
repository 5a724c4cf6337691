// Adds every missing secret to .env. Those already there stay, because the stored data depends on them.
import { randomBytes } from 'node:crypto';
import { appendFileSync, chmodSync, existsSync, readFileSync } from 'node:fs';

const FILE = new URL('../.env', import.meta.url);
const SECRETS = [
  'COILBENCH_ADMIN_PASSWORD',
  'COILBENCH_NATS_PASSWORD',
  'COILBENCH_POSTGRES_PASSWORD',
  'COILBENCH_REDIS_PASSWORD',
  'COILBENCH_GRAFANA_PASSWORD',
  'COILBENCH_GRAFANA_ADMIN_PASSWORD',
  'COILBENCH_GRAFANA_SECRET_KEY',
];

const present = existsSync(FILE) ? readFileSync(FILE, 'utf8') : '';
const missing = SECRETS.filter((name) => !new RegExp(`^${name}=\\S`, 'm').test(present));
const lines = missing.map((name) => `${name}=${randomBytes(24).toString('hex')}\n`);
appendFileSync(FILE, (/[^\n]$/.test(present) ? '\n' : '') + lines.join(''), { mode: 0o600 });
chmodSync(FILE, 0o600);

console.log(
  missing.length > 0 ? `Wrote ${missing.length} new secrets to .env.` : '.env has every secret already.',
);
console.log('Log in as "admin", with COILBENCH_ADMIN_PASSWORD from that file.');
