import { codeOf } from '@coilbench/problem';
import { open, readdir, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { namesOpenForWriting } from './open-files';

/** Hidden files, and the names that programs use while they write. */
const TEMPORARY = /^[.~]|(\.(tmp|temp|part|partial|crdownload|swp)|~)$/i;
/** What is kept beside sweeps: a plan, a report, a screenshot. Judged, each would lower the yield. */
const NO_SWEEP = /\.(ya?ml|xml|md|log|pdf|png|jpe?g|bmp|ini|db)$/i;
/**
 * A file that stops in the middle of a line, or is much smaller than the one before it, has probably only
 * paused. It must rest this many times longer.
 */
const UNFINISHED_FACTOR = 10;
const SMALLER = 0.9;
const LINE_FEED = 0x0a;

interface Sighting {
  signature: string;
  since: number;
  state: 'resting' | 'held open' | 'taken';
}

/**
 * Finds the files of a folder that have stopped changing. It polls, because network shares send no change events,
 * and it trusts only its own clock, because theirs may be wrong.
 */
export class SettledFiles {
  private seen = new Map<string, Sighting>();
  private lastSize = 0;

  constructor(
    private readonly folder: string,
    private readonly settleMs: number,
    /** Told once of a file that has rested, but which its writer has not closed. */
    private readonly onHeldOpen: (path: string) => void = () => {},
  ) {}

  /** The files that have settled since the last call, oldest first. One that changes again is given again. */
  async poll(now = performance.now()): Promise<string[]> {
    const seen = new Map<string, Sighting>();
    const settled: { path: string; modified: number }[] = [];
    const names = (await readdir(this.folder)).filter(
      (name) => !TEMPORARY.test(name) && !NO_SWEEP.test(name),
    );
    let heldOpen: Set<string> | undefined;
    for (const name of names.sort()) {
      const path = join(this.folder, name);
      const info = await stat(path).catch(ignoreVanished);
      if (!info?.isFile() || info.size === 0) continue;
      const signature = `${info.size} ${info.mtimeMs}`;
      const earlier = this.seen.get(name);
      const sighting: Sighting =
        earlier?.signature === signature ? earlier : { signature, since: now, state: 'resting' };
      seen.set(name, sighting);
      if (sighting.state === 'taken' || !(await this.hasRested(path, info.size, now - sighting.since)))
        continue;
      heldOpen ??= await namesOpenForWriting(this.folder);
      if (heldOpen.has(name)) {
        if (sighting.state !== 'held open') this.onHeldOpen(path);
        // Resting anew spaces out the looks at other programs' files.
        Object.assign(sighting, { state: 'held open', since: now });
        continue;
      }
      sighting.state = 'taken';
      this.lastSize = info.size;
      settled.push({ path, modified: info.mtimeMs });
    }
    this.seen = seen;
    return settled.sort((a, b) => a.modified - b.modified).map(({ path }) => path);
  }

  private async hasRested(path: string, size: number, restedMs: number): Promise<boolean> {
    if (restedMs < this.settleMs) return false;
    if (restedMs >= UNFINISHED_FACTOR * this.settleMs) return true;
    return size >= SMALLER * this.lastSize && endsWithLineFeed(path, size);
  }
}

async function endsWithLineFeed(path: string, size: number): Promise<boolean> {
  // On Windows, a file cannot be opened while its writer holds it.
  const file = await open(path).catch(() => undefined);
  try {
    return (await file?.read(Buffer.alloc(1), 0, 1, size - 1))?.buffer[0] === LINE_FEED;
  } finally {
    await file?.close();
  }
}

function ignoreVanished(error: unknown): undefined {
  if (codeOf(error) !== 'ENOENT') throw error;
}
