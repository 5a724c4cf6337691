import type { SpawnOptions } from 'node:child_process';
import { lchown, readdir, stat } from 'node:fs/promises';
import { join } from 'node:path';

// PostgreSQL refuses to run as root, so root runs it as "nobody".
const NOBODY = 65534;

export function isRoot(): boolean {
  return process.getuid?.() === 0;
}

/** How to run a PostgreSQL program in a folder, free of the user's locale and PG* variables. */
export function spawnOptionsIn(cwd: string): SpawnOptions {
  const inherited = Object.entries(process.env).filter(([name]) => !/^(PG|LC_|LANG)/.test(name));
  const env = { ...Object.fromEntries(inherited), LC_ALL: 'C' };
  return { cwd, env, windowsHide: true, ...(isRoot() && { uid: NOBODY, gid: NOBODY }) };
}

/**
 * The name by which a program that was started in `cwd` reaches that folder. "nobody" cannot pass through
 * a private parent such as root's home, but Linux's link to the working folder leads straight there.
 */
export function pathFromInside(cwd: string): string {
  return isRoot() && process.platform === 'linux' ? '/proc/self/cwd' : cwd;
}

export async function handOver(folder: string): Promise<void> {
  if (!isRoot() || (await stat(folder)).uid === NOBODY) return;
  // The folder itself comes last, so that an interrupted run is repeated.
  for (const entry of [...(await readdir(folder, { recursive: true })), '.']) {
    await lchown(join(folder, entry), NOBODY, NOBODY);
  }
}
