import { codeOf, Problem } from '@coilbench/problem';
import { createHash } from 'node:crypto';
import { access, constants, mkdir, realpath } from 'node:fs/promises';
import { join } from 'node:path';

export interface DataFolder {
  path: string;
  /** Differs for every folder, a copy included. It names the lock and marks the servers' command lines. */
  tag: string;
}

export async function locateDataFolder(dataDir: string): Promise<DataFolder> {
  const path = await realpath(dataDir);
  return { path, tag: `coilbench-${createHash('sha256').update(path).digest('hex').slice(0, 20)}` };
}

export async function createDataFolder(dataDir: string): Promise<DataFolder> {
  try {
    await mkdir(join(dataDir, 'logs'), { recursive: true, mode: 0o700 });
    await access(dataDir, constants.W_OK);
  } catch (error) {
    throw new Problem(
      'data-folder-unusable',
      `${dataDir} cannot be used as the data folder (${codeOf(error)}). Name a folder that you may write to with --data.`,
    );
  }
  return locateDataFolder(dataDir);
}
