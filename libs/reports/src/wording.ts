import { formatMetric, METRICS } from '@coilbench/production';
import { formatValue } from '@coilbench/units';

export { formatImpedance, formatMeasured, formatReturnLoss, formatValue } from '@coilbench/units';

const MISSING = '–';

/** Reports travel between time zones, so they keep to one. */
export function formatTime(iso: string): string {
  return `${new Date(iso).toISOString().slice(0, 16).replace('T', ' ')} UTC`;
}

export function metricText(metric: string, value: number | null | undefined, digits?: number): string {
  return formatMetric(metric, value, digits).replace(/^-/, '−');
}

/** Unlike a limit, a reading keeps its trailing zeros, so that a column of them lines up. */
export function readingText(metric: string, value: number | null | undefined): string {
  const unit = METRICS[metric]?.unit ?? '';
  return formatValue(value, unit, unit === 'Hz' ? 5 : 4);
}

export function formatPercent(share: number | null | undefined): string {
  if (typeof share !== 'number' || !Number.isFinite(share)) return MISSING;
  // Rounding must not turn "nearly all" into "all".
  const percent = share < 1 && share > 0.999 ? 99.9 : 100 * share;
  return `${percent.toFixed(1).replace('-', '−')} %`;
}

export function listed(parts: (string | null | undefined | false)[], separator = ', '): string {
  return parts.filter(Boolean).join(separator);
}
