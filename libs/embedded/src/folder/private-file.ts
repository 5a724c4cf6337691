import { codeOf } from '@coilbench/problem';
import { readFile, rename, writeFile } from 'node:fs/promises';

/** Only its owner may read the file. A crash leaves the old contents or the new, never a part. */
export async function writePrivateFile(path: string, text: string): Promise<void> {
  await writeFile(`${path}.new`, text, { mode: 0o600, flush: true });
  await rename(`${path}.new`, path);
}

export function writePrivateJson(path: string, contents: unknown): Promise<void> {
  return writePrivateFile(path, `${JSON.stringify(contents, null, 2)}\n`);
}

export async function readJsonIfPresent<Contents>(path: string): Promise<Contents | undefined> {
  try {
    return JSON.parse(await readFile(path, 'utf8')) as Contents;
  } catch (error) {
    if (codeOf(error) === 'ENOENT') return undefined;
    throw new Error(`${path} cannot be read: ${String(error)}`, { cause: error });
  }
}
