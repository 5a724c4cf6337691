import { existsSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { type DataFolder, locateDataFolder } from './data-folder';
import { isLocked } from './lock';
import { readJsonIfPresent, writePrivateJson } from './private-file';

/** How to reach the system that runs on a data folder. The URLs carry the credentials. */
export interface RunningSystem {
  natsUrl: string;
  databaseUrl: string;
  /** The address of the web app and the API, once they answer. */
  url?: string;
  /** An outside server has no process here. */
  pids: { launcher: number; nats?: number; postgres?: number };
}

const FILE_NAME = 'running.json';

/** Gives nothing when no system runs on the folder, or while one is still starting its servers. */
export async function findRunningSystem(dataDir: string): Promise<RunningSystem | undefined> {
  if (!existsSync(dataDir)) return undefined;
  const folder = await locateDataFolder(dataDir);
  return (await isLocked(folder)) ? readJsonIfPresent(join(folder.path, FILE_NAME)) : undefined;
}

export function recordRunningSystem(folder: DataFolder, system: RunningSystem): Promise<void> {
  return writePrivateJson(join(folder.path, FILE_NAME), system);
}

export function forgetRunningSystem(folder: DataFolder): Promise<void> {
  return rm(join(folder.path, FILE_NAME), { force: true });
}
