import type { Series } from './plot-model';

/** A step this many times as long as both of its neighbours lies between two bands. */
const GAP = 8;

export function startsBand(x: ArrayLike<number>, i: number): boolean {
  return i >= 2 && i < x.length - 1 && x[i] - x[i - 1] > GAP * Math.max(x[i - 1] - x[i - 2], x[i + 1] - x[i]);
}

/** Nothing was measured between two bands, so a point without a value keeps lines and readings out of there. */
export function withBreaks<Line extends Pick<Series, 'x' | 'y'>>(line: Line): Line {
  const [x, y]: number[][] = [[], []];
  for (let i = 0; i < line.x.length; i++) {
    if (startsBand(line.x, i)) {
      x.push((line.x[i - 1] + line.x[i]) / 2);
      y.push(NaN);
    }
    x.push(line.x[i]);
    y.push(line.y[i]);
  }
  return x.length > line.x.length ? { ...line, x, y } : line;
}
