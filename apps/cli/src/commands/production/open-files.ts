import { lstat, readdir, readlink, realpath } from 'node:fs/promises';
import { basename, dirname } from 'node:path';

const OWNER_MAY_WRITE = 0o200;

/**
 * The names of the files in a folder that a program holds open for writing. Linux alone tells, and only of
 * this user's programs on this machine; elsewhere the set is empty.
 */
export async function namesOpenForWriting(folder: string): Promise<Set<string>> {
  const names = new Set<string>();
  if (process.platform !== 'linux') return names;
  const realFolder = await realpath(folder);
  for (const pid of (await listed('/proc')).filter((entry) => /^\d+$/.test(entry))) {
    const links = (await listed(`/proc/${pid}/fd`)).map((descriptor) => `/proc/${pid}/fd/${descriptor}`);
    for (const path of await Promise.all(links.map((link) => writtenIn(realFolder, link))))
      if (path) names.add(basename(path));
  }
  return names;
}

/** A descriptor's link has the permissions of the mode in which its file was opened. */
async function writtenIn(folder: string, link: string): Promise<string | undefined> {
  try {
    const path = await readlink(link);
    return dirname(path) === folder && (await lstat(link)).mode & OWNER_MAY_WRITE ? path : undefined;
  } catch {
    // It was closed meanwhile.
    return undefined;
  }
}

/** A process may have ended, or be another user's. */
function listed(path: string): Promise<string[]> {
  return readdir(path).catch(() => []);
}
