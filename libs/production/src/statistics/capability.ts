/** The mean range of two normal values, in σ. */
export const D2 = 1.128;

export interface Bounds {
  min: number | null;
  max: number | null;
}

export function meanOf(values: readonly number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}

export function medianOf(values: readonly number[]): number {
  const sorted = Float64Array.from(values).sort();
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** The sample standard deviation, of two values or more. */
export function standardDeviationOf(values: readonly number[]): number {
  const mean = meanOf(values);
  return Math.sqrt(values.reduce((sum, value) => sum + (value - mean) ** 2, 0) / (values.length - 1));
}

export function movingRanges(values: readonly number[]): number[] {
  return values.slice(1).map((value, i) => Math.abs(value - values[i]));
}

/** σ from neighbours in time, which a slow drift does not inflate: the mean moving range over d₂. */
export function shortTermSigmaOf(values: readonly number[]): number {
  return meanOf(movingRanges(values)) / D2;
}

/**
 * min(max − µ, µ − min)/3σ: Cpk with the short-term σ, and Ppk with the overall one.
 * Null without a bound or without scatter (beyond rounding), where the index has no meaning.
 */
export function capabilityIndex(mean: number, sigma: number | null, { min, max }: Bounds): number | null {
  if (sigma === null || sigma <= 1e-12 * Math.abs(mean) || (min ?? max) === null) return null;
  return Math.min((max ?? Infinity) - mean, mean - (min ?? -Infinity)) / (3 * sigma);
}

/** Equal bins that cover the values: 2√n of them, since a few failures may stretch the range. */
export function histogramBins(
  min: number,
  max: number,
  count: number,
): { start: number; width: number; bins: number } {
  if (max > min) {
    const bins = Math.min(Math.max(Math.ceil(2 * Math.sqrt(count)), 5), 40);
    return { start: min, width: (max - min) / bins, bins };
  }
  const width = Math.abs(min) / 1000 || 1;
  return { start: min - width / 2, width, bins: 1 };
}

export function ratioOf(part: number, whole: number): number | null {
  return whole > 0 ? part / whole : null;
}
