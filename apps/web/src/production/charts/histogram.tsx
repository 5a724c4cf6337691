import type { MetricStatistics } from '@coilbench/api';
import { metricLabel, METRICS } from '@coilbench/production';
import type { ReactElement } from 'react';
import { Plot } from '../../charts';
import { formatCount } from '../wording';
import { limitMarks } from './limit-marks';
import type { MetricChoice } from './use-metric-pair';

interface Props {
  choice: MetricChoice;
  statistics: MetricStatistics;
}

export function Histogram({
  choice: { metric, field },
  statistics: { histogram, limits, mean },
}: Props): ReactElement {
  const { start, width, counts } = histogram;
  const end = start + width * counts.length;
  const marks = limitMarks('x', limits, start, end);
  const shown = [start, end, ...marks.map(({ value }) => value)];
  const label = metricLabel(metric);
  return (
    <Plot
      title={`${label}: histogram`}
      tools={field}
      height={200}
      x={{
        label,
        unit: METRICS[metric].unit,
        min: Math.min(...shown) - width,
        max: Math.max(...shown) + width,
      }}
      left={{
        label: 'Results',
        unit: '',
        min: 0,
        format: (count) => (Number.isInteger(count) ? formatCount(count) : ''),
      }}
      series={[
        {
          label: 'Results',
          x: counts.map((_, i) => start + (i + 0.5) * width),
          y: counts,
          colour: 0,
          style: 'bars',
        },
      ]}
      marks={[...marks, { axis: 'x', value: mean, label: 'Mean' }]}
    />
  );
}
