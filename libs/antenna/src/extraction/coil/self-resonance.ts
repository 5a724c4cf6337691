import type { Sweep } from '@coilbench/rf';

/** The index of the first point beyond a peak of |Z|, where an inductive sweep turns capacitive for good. */
export function indexPastPeak({ re, im }: Sweep): number | undefined {
  for (let i = 2; i < re.length - 1; i++) {
    const turns = im[i - 2] > 0 && im[i - 1] > 0 && im[i] <= 0;
    if (turns && re[i] + re[i - 1] > 0 && staysCapacitive(im, i)) return i;
  }
  return undefined;
}

/** Noise may throw single points of a dense sweep back across the axis. */
function staysCapacitive(im: Float64Array, from: number): boolean {
  const next = im.subarray(from, from + 5);
  return next.filter((value) => value <= 0).length > 0.6 * next.length;
}
