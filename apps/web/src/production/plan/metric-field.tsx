import { metricLabel, METRICS } from '@coilbench/production';
import type { ReactElement } from 'react';
import { QuantityField } from '../../ui';

const TYPED_UNITS: Record<string, string> = { Hz: 'MHz', H: 'µH', F: 'pF' };

interface Props {
  metric: string;
  /** What the value is to the metric: "at least". */
  role: string;
  value: number | undefined;
  onChange: (value: number | undefined) => void;
  required?: boolean;
}

/** A value of a metric in a table's cell. */
export function MetricField({ metric, role, ...field }: Props): ReactElement {
  const { unit } = METRICS[metric];
  return (
    <QuantityField
      hideLabel
      label={`${metricLabel(metric)}, ${role}`}
      unit={TYPED_UNITS[unit] ?? unit}
      {...field}
    />
  );
}

export function without<Value>(byMetric: Record<string, Value>, metric: string): Record<string, Value> {
  return Object.fromEntries(Object.entries(byMetric).filter(([name]) => name !== metric));
}
