import type { Sweep } from '@coilbench/rf';
import { formatNominal, formatValue } from '@coilbench/units';

/** A trace's number, or a colour with a meaning. */
export type Colour = number | 'muted' | 'ink' | 'good' | 'warn' | 'bad';

export interface Axis {
  label: string;
  /** The SI unit, or `dB`, `°`, `%` (of a fraction) or empty. */
  unit: string;
  /** What is left out follows the data. */
  min?: number;
  max?: number;
  log?: boolean;
  /** Values grow downwards. */
  falling?: boolean;
  /** The values are seconds since 1970. */
  time?: boolean;
  /** Replaces engineering notation in ticks and readings. */
  format?: (value: number) => string;
}

export interface Series {
  label: string;
  /** Rising. Each series may have its own. */
  x: ArrayLike<number>;
  /** A value that is not finite leaves a gap. */
  y: ArrayLike<number>;
  /** Replaces the straight line between two points in the cursor's reading. */
  readAt?: (x: number) => number | undefined;
  side?: 'left' | 'right';
  colour: Colour;
  style?: 'line' | 'dashed' | 'points' | 'line-and-points' | 'bars';
}

/** A sweep to draw. Its reflection is against 50 Ω, whatever the chart's reference is. */
export interface SweepTrace extends Pick<Series, 'label' | 'colour'> {
  sweep: Sweep;
  style?: 'line' | 'dashed' | 'points';
}

/** A labelled line across the plot, at a value of the horizontal axis or of the left one. */
export interface Mark {
  axis: 'x' | 'left';
  value: number;
  label: string;
  colour?: Colour;
}

export interface PlotModel {
  x: Axis;
  left: Axis;
  right?: Axis;
  series: readonly Series[];
  marks?: readonly Mark[];
}

export type Range = [min: number, max: number];

export const TRACE_COLOURS = 6;

export function cssColour(colour: Colour | 'line' | 'panel'): string {
  return typeof colour === 'number' ? `var(--trace-${colour % TRACE_COLOURS})` : `var(--${colour})`;
}

/** A model in ink or grey must not hide the points that it lies over. */
export const lineWidthOf = (colour: Colour): number => (colour === 'ink' || colour === 'muted' ? 1.1 : 1.6);

export function tickOf({ unit, format }: Axis, value: number): string {
  if (format) return format(value);
  if (['', 'dB', '°', '%'].includes(unit))
    return formatValue(value, unit, 6).replace(/\.0+(?!\d)|(\.\d*[1-9])0+/, '$1');
  return formatNominal(value, unit).replace('-', '−');
}

/** The index of the value closest to `wanted` among rising ones. */
export function nearestIndex(values: ArrayLike<number>, wanted: number): number {
  let [low, high] = [0, values.length - 1];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (values[middle] <= wanted) low = middle;
    else high = middle;
  }
  return Math.abs(values[high] - wanted) < Math.abs(values[low] - wanted) ? high : low;
}

/** The value that lies some points before or after the one nearest to `from`, stopping at the ends. */
export function steppedFrom(values: ArrayLike<number>, from: number, points: number): number {
  return values[Math.min(Math.max(nearestIndex(values, from) + points, 0), values.length - 1)];
}

/** Linear between two points. There is none outside the series, nor between bars or lone points. */
export function valueAt(
  { x, y, style }: Pick<Series, 'x' | 'y' | 'style'>,
  wanted: number,
): number | undefined {
  if (x.length === 0) return undefined;
  const near = nearestIndex(x, wanted);
  if (x[near] === wanted) return y[near];
  const other = near + (wanted > x[near] ? 1 : -1);
  if (other < 0 || other >= x.length || style === 'bars') return undefined;
  return y[near] + ((y[other] - y[near]) * (wanted - x[near])) / (x[other] - x[near]);
}

/** The typed bounds of the horizontal axis, or else the reach of the data. */
export function wholeRange({ x, series }: PlotModel): Range {
  const filled = series.map((one) => one.x).filter((values) => values.length > 0);
  if (filled.length === 0) return [1, 2];
  const first = Math.min(...filled.map((values) => (x.log && values[0] <= 0 ? (values[1] ?? 1) : values[0])));
  const last = Math.max(...filled.map((values) => values[values.length - 1]));
  const margin = series.some(({ style }) => style === 'bars') ? (last - first) / filled[0].length : 0;
  return boundedRange(x, [first - margin, last + margin]);
}

/** Typed bounds hold as far as they leave a range that can be drawn. */
export function boundedRange({ min, max, log }: Axis, [low, high]: Range): Range {
  const usable = (bound: number | undefined): number | undefined =>
    log && bound !== undefined && bound <= 0 ? undefined : bound;
  const [from, to] = [usable(min) ?? low, usable(max) ?? high];
  if (from < to) return [from, to];
  // One typed bound may lie beyond all of the data.
  if (usable(min) !== undefined && usable(max) === undefined)
    return [from, log ? 10 * from : from + (high - low || 1)];
  if (usable(max) !== undefined && usable(min) === undefined)
    return [log ? to / 10 : to - (high - low || 1), to];
  if (low < high) return [low, high];
  return log ? [low / 2, low * 2] : [low - 1, low + 1];
}

/** Narrower or wider by a factor, about a centre, and never beyond the whole. Undefined means the whole. */
export function zoomed([from, to]: Range, centre: number, factor: number, whole: Range): Range | undefined {
  const width = Math.max((to - from) * factor, (whole[1] - whole[0]) * 1e-5);
  if (width >= whole[1] - whole[0]) return undefined;
  const start = Math.min(Math.max(centre - width / 2, whole[0]), whole[1] - width);
  return [start, start + width];
}
