import { formatMetric } from '@coilbench/production';
import type { Complex } from '@coilbench/rf';
import { formatQuantity } from '@coilbench/units';

const MISSING = '–';

/** Reports travel between time zones, so they keep to one. */
export function formatTime(iso: string): string {
  return `${new Date(iso).toISOString().slice(0, 16).replace('T', ' ')} UTC`;
}

/** Engineering notation where there is a unit that takes a prefix, and a plain number otherwise. */
export function formatValue(value: number | null | undefined, unit: string, digits = 3): string {
  if (typeof value !== 'number' || !Number.isFinite(value)) return MISSING;
  const rounded = Number(value.toPrecision(digits));
  const plain = Math.abs(rounded) >= 1000 ? String(rounded) : rounded.toPrecision(digits);
  const text = ['', 'dB', '%'].includes(unit) ? `${plain} ${unit}` : formatQuantity(value, unit, digits);
  return text.trim().replace(/^-/, '−');
}

/** As many digits as the uncertainty supports. */
export function formatMeasured(
  value: number | null | undefined,
  uncertainty: number | null | undefined,
  unit: string,
): string {
  const decadeOf = (size: number): number => Math.floor(Math.log10(Math.abs(size)));
  const digits = value && uncertainty ? decadeOf(value) - decadeOf(uncertainty) + 1 : 4;
  return formatValue(value, unit, Math.min(Math.max(digits || 0, 3), 5));
}

export function metricText(metric: string, value: number | null | undefined, digits?: number): string {
  return formatMetric(metric, value, digits).replace(/^-/, '−');
}

export function formatPercent(share: number | null | undefined): string {
  if (typeof share !== 'number' || !Number.isFinite(share)) return MISSING;
  // Rounding must not turn "nearly all" into "all".
  const percent = share < 1 && share > 0.999 ? 99.9 : 100 * share;
  return `${percent.toFixed(1).replace('-', '−')} %`;
}

export function formatImpedance({ re, im }: Complex): string {
  const size = Math.hypot(re, im);
  if (!Number.isFinite(size)) return MISSING;
  const ohms = (value: number): string => Math.abs(value).toFixed(size < 1000 ? 2 : 0);
  return `${re < 0 ? '−' : ''}${ohms(re)} ${im < 0 ? '−' : '+'} j${ohms(im)} Ω`;
}

/** Beyond 60 dB the figure says nothing about a real board. */
export function formatReturnLoss(decibels: number): string {
  return decibels > 60
    ? 'over 60 dB'
    : formatValue(Math.round(10 * decibels) / 10, 'dB', decibels < 9.95 ? 2 : 3);
}

export function listed(parts: (string | null | undefined | false)[], separator = ', '): string {
  return parts.filter(Boolean).join(separator);
}
