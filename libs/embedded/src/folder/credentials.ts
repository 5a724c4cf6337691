import { randomBytes } from 'node:crypto';
import { join } from 'node:path';
import type { DataFolder } from './data-folder';
import { readJsonIfPresent, writePrivateJson } from './private-file';

export interface Credentials {
  natsPassword: string;
  databasePassword: string;
}

export function generatePassword(): string {
  return randomBytes(24).toString('hex');
}

/** The folder's passwords, generated at its first start. */
export async function loadCredentials(folder: DataFolder): Promise<Credentials> {
  const path = join(folder.path, 'credentials.json');
  const kept = await readJsonIfPresent<Credentials>(path);
  if (kept) return kept;
  const generated = { natsPassword: generatePassword(), databasePassword: generatePassword() };
  await writePrivateJson(path, generated);
  return generated;
}
