import type { Trend } from '@coilbench/api';
import { metricLabel } from '@coilbench/production';
import type { ReactElement } from 'react';
import { useNavigate } from 'react-router';
import { formatTime } from '../../ui';
import { measurementAddress } from '../addresses';
import { formatReading } from '../wording';

const WIDTH = 180;
const HEIGHT = 28;
const MARGIN = 3;

/** The newest results. A click opens a point's measurement; by keyboard, the project's chart does the same. */
export function Sparkline({
  trend: { metric, points },
  drifting,
}: {
  trend: Trend;
  drifting: boolean;
}): ReactElement {
  const navigate = useNavigate();
  const values = points.map(({ value }) => value);
  const [low, high] = [Math.min(...values), Math.max(...values)];
  const step = WIDTH / points.length;
  const xOf = (i: number): number => (i + 0.5) * step;
  const yOf = (value: number): number =>
    MARGIN + (HEIGHT - 2 * MARGIN) * (high > low ? (high - value) / (high - low) : 0.5);
  const last = values.length - 1;
  return (
    <div className={drifting ? 'sparkline tone-warn' : 'sparkline tone-info'}>
      <svg
        width={WIDTH}
        height={HEIGHT}
        role="img"
        aria-label={`The newest ${points.length} results, from ${formatReading(metric, low)} to ${formatReading(metric, high)}`}
      >
        <polyline points={values.map((value, i) => `${xOf(i)},${yOf(value)}`).join(' ')} />
        <circle cx={xOf(last)} cy={yOf(values[last])} r={2.5} />
        {points.map(({ id, value, measuredAt }, i) => (
          <rect
            key={id}
            x={i * step}
            width={step}
            height={HEIGHT}
            onClick={() => void navigate(measurementAddress(id))}
          >
            <title>{`${formatReading(metric, value)}, ${formatTime(measuredAt)}`}</title>
          </rect>
        ))}
      </svg>
      <small className="nowrap">
        {metricLabel(metric)} {formatReading(metric, values[last])}
      </small>
    </div>
  );
}
