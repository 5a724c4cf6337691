import { formatNominal } from '@coilbench/units';

export interface Axis {
  title: string;
  unit: string;
  logarithmic?: boolean;
  /** Fixed ends. One that is left out is rounded outwards from the data. */
  min?: number;
  max?: number;
  /** For counts, which have no ticks between whole numbers. */
  whole?: boolean;
  /** Larger values lie lower, as for return loss. */
  inverted?: boolean;
}

export interface Scale {
  /** The title with the unit of the ticks. */
  caption: string;
  ticks: { value: number; label: string }[];
  /** From 0 to 1 along the axis. */
  share(value: number): number;
}

const WANTED_TICKS = 7;
const UNPREFIXED_UNITS = ['', 'dB', '°'];

/** The least and greatest finite value; for a logarithmic axis, of the positive ones. */
export function extentOf(lists: readonly ArrayLike<number>[], positiveOnly = false): [number, number] {
  let [least, most] = [Infinity, -Infinity];
  for (const list of lists) {
    for (let i = 0; i < list.length; i++) {
      const value = list[i];
      if (!Number.isFinite(value) || (positiveOnly && value <= 0)) continue;
      if (value < least) least = value;
      if (value > most) most = value;
    }
  }
  return least <= most ? [least, most] : [1, 1];
}

export function scaleOf(axis: Axis, data: readonly ArrayLike<number>[]): Scale {
  const extent = extentOf(data, axis.logarithmic);
  let [min, max] = [axis.min ?? extent[0], axis.max ?? extent[1]];
  if (max - min <= 1e-9 * Math.abs(max)) {
    const margin = Math.abs(min) / 100 || 1;
    [min, max] = [min - margin, min + margin];
  }
  const scale = axis.logarithmic ? logarithmic(axis, min, max) : linear(axis, min, max);
  return axis.inverted ? { ...scale, share: (value) => 1 - scale.share(value) } : scale;
}

function linear(axis: Axis, min: number, max: number): Scale {
  const step = Math.max(roundUp((max - min) / WANTED_TICKS), axis.whole ? 1 : 0);
  const from = axis.min === undefined ? Math.floor(min / step) * step : min;
  const to = axis.max === undefined ? Math.ceil(max / step) * step : max;
  const thousands = Math.floor(Math.log10(Math.max(Math.abs(from), Math.abs(to))) / 3 - 1e-9);
  const factor = UNPREFIXED_UNITS.includes(axis.unit) ? 1 : 1000 ** Math.min(Math.max(thousands, -5), 4);
  const decimals = Math.min(Math.max(0, -Math.floor(Math.log10(step / factor) + 1e-9)), 20);
  const ticks = wholeNumbers(from / step, to / step).map((n) => ({
    value: n * step,
    label: ((n * step) / factor).toFixed(decimals).replace('-', '−'),
  }));
  const unit = formatNominal(factor, axis.unit).slice('1 '.length);
  return { caption: captionOf(axis.title, unit), ticks, share: (value) => (value - from) / (to - from) };
}

function logarithmic(axis: Axis, min: number, max: number): Scale {
  const from = axis.min === undefined ? Math.floor(Math.log10(min)) : Math.log10(min);
  const to = axis.max === undefined ? Math.ceil(Math.log10(max)) : Math.log10(max);
  const multiples = to - from < 2.5 ? [1, 2, 5] : [1];
  const stride = Math.ceil((to - from) / 8);
  const share = (value: number): number => (Math.log10(value) - from) / (to - from);
  const ticks = wholeNumbers(from - 1, to)
    .filter((decade) => decade % stride === 0)
    .flatMap((decade) => multiples.map((multiple) => multiple * 10 ** decade))
    .filter((value) => Math.abs(share(value) - 0.5) < 0.5 + 1e-9)
    .map((value) => ({
      value,
      label: value < 1 ? String(Number(value.toPrecision(1))) : formatNominal(value, '').replace(' ', ''),
    }));
  return { caption: captionOf(axis.title, axis.unit), ticks, share };
}

function captionOf(title: string, unit: string): string {
  return unit ? `${title} (${unit})` : title;
}

/** To 1, 2 or 5 times a power of ten. */
function roundUp(value: number): number {
  const decade = 10 ** Math.floor(Math.log10(value));
  return decade * ([1, 2, 5].find((multiple) => multiple * decade >= value) ?? 10);
}

function wholeNumbers(from: number, to: number): number[] {
  const first = Math.ceil(from - 1e-6);
  return Array.from({ length: Math.floor(to + 1e-6) - first + 1 }, (_, i) => first + i);
}
