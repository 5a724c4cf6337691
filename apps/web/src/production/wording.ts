import { formatMetric, metricLabel, type Bounds } from '@coilbench/production';
import type { Option } from '../ui';

const DAY = new Intl.DateTimeFormat('en-GB', { day: 'numeric', month: 'short' });
const CLOCK = new Intl.DateTimeFormat('en-GB', { timeStyle: 'short' });

export const formatDay = (time: string | number): string => DAY.format(new Date(time));
export const formatClock = (time: string | number): string => CLOCK.format(new Date(time));
export const formatCount = (count: number): string => count.toLocaleString('en-GB');

/** A lot with a failure is never rounded up to 100 %. */
export function formatYield(share: number | null): string {
  return share === null ? '–' : `${(share < 1 ? Math.min(100 * share, 99.9) : 100).toFixed(1)} %`;
}

export function formatReading(metric: string, value: number | null, digits?: number): string {
  return formatMetric(metric, value, digits).replace(/^-/, '−');
}

export function formatBounds(metric: string, { min, max }: Bounds): string {
  const [low, high] = [min, max].map((bound) => formatReading(metric, bound));
  if (min === null) return max === null ? '–' : `at most ${high}`;
  return max === null ? `at least ${low}` : `${low} to ${high}`;
}

export function metricOptions(metrics: readonly string[]): Option[] {
  return metrics.map((metric) => ({ value: metric, label: metricLabel(metric) }));
}
