import type { ChartPoint, ControlChart } from '@coilbench/api';
import { metricLabel, METRICS } from '@coilbench/production';
import type { ReactElement, ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { Plot, type Axis, type Mark, type Series } from '../../charts';
import { VERDICT_LOOKS } from '../../result';
import { formatTime } from '../../ui';
import { measurementAddress } from '../addresses';
import { formatClock, formatDay } from '../wording';
import { limitMarks } from './limit-marks';

/** Evenly, so that the samples of one lot stand apart, or where they lie in time. */
export type Spacing = 'even' | 'time';

/** The share of the width that a line's name needs. */
const LABEL_ROOM = 0.075;

interface Props {
  chart: ControlChart;
  spacing: Spacing;
  tools: ReactNode;
  height: number;
}

export function ControlPlot({ chart, spacing, tools, height }: Props): ReactElement {
  const navigate = useNavigate();
  const { metric, points } = chart;
  const places = placesOf(points, spacing);
  return (
    <Plot
      title={metricLabel(metric)}
      tools={tools}
      height={height}
      x={horizontalAxis(points, places, spacing)}
      left={verticalAxis(chart)}
      series={seriesOf(chart, places)}
      marks={[...levelMarks(chart), ...eventMarks(chart, places)]}
      cursor={places.at(-1)}
      describePoint={(i) => describe(points[i])}
      onPick={(i) => void navigate(measurementAddress(points[i].id))}
    />
  );
}

/** Strictly rising, also where results share one time. */
function placesOf(points: ChartPoint[], spacing: Spacing): number[] {
  let place = -Infinity;
  return points.map(
    ({ measuredAt }, i) =>
      (place = spacing === 'even' ? i : Math.max(Date.parse(measuredAt) / 1000, place + 1e-3)),
  );
}

function horizontalAxis(points: ChartPoint[], places: number[], spacing: Spacing): Axis {
  const [first, last] = [places[0], places[places.length - 1]];
  const width = Math.max(last - first, 1);
  const axis = { label: 'Time', unit: '', min: first - width / 100, max: last + LABEL_ROOM * width };
  if (spacing === 'time') return { ...axis, time: true, format: (seconds) => dayOrClock(1000 * seconds) };
  const oneDay = formatDay(points[0].measuredAt) === formatDay(points[points.length - 1].measuredAt);
  const tickOf = (time: string): string => (oneDay ? formatClock(time) : formatDay(time));
  return { ...axis, format: (i) => (i in points ? tickOf(points[i].measuredAt) : '') };
}

function dayOrClock(time: number): string {
  return formatClock(time) === '00:00' ? formatDay(time) : formatClock(time);
}

/** Equal values have no range of their own to be drawn in. */
function verticalAxis({ metric, points: [{ value }, ...others], baseline }: ControlChart): Axis {
  const flat = !baseline && value !== 0 && others.every((other) => other.value === value);
  const room = Math.abs(value) / 100;
  return {
    label: metricLabel(metric),
    unit: METRICS[metric].unit,
    ...(flat && { min: value - room, max: value + room }),
  };
}

function seriesOf({ points, thinned }: ControlChart, x: number[]): Series[] {
  const style = 'line-and-points';
  return [
    { label: resultLabel(points), x, y: points.map(({ value }) => value), colour: 0, style },
    {
      label: thinned ? 'Mean of the stretch' : 'Moving average (EWMA)',
      x,
      y: points.map(({ smoothed }) => smoothed),
      colour: 1,
    },
    {
      label: 'Beyond 3 σ',
      x,
      y: points.map(({ value, outlier }) => (outlier ? value : NaN)),
      colour: 'bad',
      style,
    },
  ];
}

function resultLabel(points: ChartPoint[]): string {
  if (!points.some(({ simulated }) => simulated)) return 'Result';
  return points.every(({ simulated }) => simulated) ? 'Simulated result' : 'Result (some simulated)';
}

function levelMarks({ baseline, limits, points, thinned }: ControlChart): Mark[] {
  const lines: Mark[] = [];
  const add = (label: string, value: number, colour?: Mark['colour']): unknown =>
    lines.push({ axis: 'left', label, value, colour });
  if (baseline) {
    add('', baseline.mean);
    add('+3 σ', baseline.control.upper);
    add('−3 σ', baseline.control.lower);
    // The EWMA's own limits, in its colour.
    if (!thinned) Object.values(baseline.ewma).forEach((value) => add('', value, 1));
  }
  const values = [...points, ...lines].map(({ value }) => value);
  return [...lines, ...limitMarks('left', limits, Math.min(...values), Math.max(...values))];
}

function eventMarks({ points, calibrations, drift }: ControlChart, places: number[]): Mark[] {
  const placeOf = (time: string): number =>
    places.at(points.findIndex(({ measuredAt }) => measuredAt >= time))!;
  const marks: Mark[] = drift
    ? [{ axis: 'x', value: placeOf(drift.since), label: 'Drift began', colour: 'warn' }]
    : [];
  for (const { firstUsedAt } of calibrations)
    marks.push({ axis: 'x', value: placeOf(firstUsedAt), label: 'Calibrated', colour: 2 });
  return marks;
}

function describe({ sample, verdict, lot, station, measuredAt, simulated }: ChartPoint): string {
  const facts = [
    sample,
    simulated && 'simulated',
    verdict && VERDICT_LOOKS[verdict].label,
    lot && `lot ${lot}`,
    station,
    formatTime(measuredAt),
  ];
  return facts.filter(Boolean).join(' · ');
}
