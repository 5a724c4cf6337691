import { nearestIndex, type Range, type Series } from './plot-model';

/** More than a wide screen has pixels across a plot. */
const COLUMNS = 2000;

/**
 * The points worth drawing: those in the range with a neighbour on each side, and of a crowded series
 * only the lowest and the highest of each column, so that no spike or dip is lost.
 */
export function indicesToDraw({ x, y }: Pick<Series, 'x' | 'y'>, [from, to]: Range, log = false): number[] {
  if (x.length === 0) return [];
  const first = Math.max(nearestIndex(x, from) - 1, 0);
  const last = Math.min(nearestIndex(x, to) + 1, x.length - 1);
  if (last - first <= 2 * COLUMNS) return Array.from({ length: last - first + 1 }, (_, i) => first + i);

  const edgeOf = (column: number): number =>
    log ? from * (to / from) ** (column / COLUMNS) : from + ((to - from) * column) / COLUMNS;
  const kept = new Set([first]);
  for (let column = 1, i = first; i <= last; column++) {
    const edge = column < COLUMNS ? edgeOf(column) : Infinity;
    if (x[i] >= edge) continue;
    let [lowest, highest] = [i, i];
    for (; i <= last && x[i] < edge; i++) {
      if (y[i] < y[lowest] || Number.isNaN(y[lowest])) lowest = i;
      if (y[i] > y[highest] || Number.isNaN(y[highest])) highest = i;
    }
    kept.add(Math.min(lowest, highest)).add(Math.max(lowest, highest));
  }
  return [...kept.add(last)];
}
