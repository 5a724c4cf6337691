import { Problem } from '@coilbench/problem';
import { statfsSync } from 'node:fs';

/** Kept free so that the work under way can finish: a long sweep's events, and PostgreSQL's 16 MB log segments. */
const RESERVE_MEGABYTES = 64;

export function requireRoom(folder: string): void {
  const { bavail, bsize } = statfsSync(folder);
  if (bavail * bsize >= RESERVE_MEGABYTES * 2 ** 20) return;
  throw new Problem(
    'disk-full',
    `This was not stored, as the disk that holds Coilbench's data has less than ${RESERVE_MEGABYTES} MB free. Make room, then send it again.`,
    'unavailable',
  );
}
