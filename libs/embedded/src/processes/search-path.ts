import { delimiter, isAbsolute } from 'node:path';

/** The folders on the PATH. Relative ones are left out, since servers run in another working folder. */
export function searchPath(): string[] {
  return (process.env.PATH ?? '').split(delimiter).filter((folder) => isAbsolute(folder));
}
