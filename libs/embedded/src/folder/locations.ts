import { homedir } from 'node:os';
import { join } from 'node:path';

/** Where this user's measurements are kept unless another folder is named. */
export function defaultDataDir(): string {
  const { COILBENCH_DATA, XDG_DATA_HOME } = process.env;
  if (COILBENCH_DATA) return COILBENCH_DATA;
  if (process.platform === 'win32') return join(localAppData(), 'Coilbench', 'data');
  if (process.platform === 'darwin') return join(homedir(), 'Library', 'Application Support', 'Coilbench');
  return join(XDG_DATA_HOME || join(homedir(), '.local', 'share'), 'coilbench');
}

/** Where server programs are kept. Everything in it can be made again. */
export function cacheDir(): string {
  const { COILBENCH_CACHE, XDG_CACHE_HOME } = process.env;
  if (COILBENCH_CACHE) return COILBENCH_CACHE;
  if (process.platform === 'win32') return join(localAppData(), 'Coilbench', 'cache');
  if (process.platform === 'darwin') return join(homedir(), 'Library', 'Caches', 'Coilbench');
  return join(XDG_CACHE_HOME || join(homedir(), '.cache'), 'coilbench');
}

function localAppData(): string {
  return process.env.LOCALAPPDATA || join(homedir(), 'AppData', 'Local');
}
