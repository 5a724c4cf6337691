import { Problem } from '@coilbench/problem';
import { checkPointCount, linearGrid, type Band, type Span } from '@coilbench/rf';
import { formatNominal } from '@coilbench/units';
import type { Driver, Segment } from './driver';

const MAX_RUNS = 100;

export const describeSpan = ({ start, stop }: Span): string =>
  `${formatNominal(start, 'Hz')} to ${formatNominal(stop, 'Hz')}`;

/** Refuses bands that make no sense, before any port is opened. */
export function checkBands(bands: readonly Band[], { resolution }: Driver): void {
  const refuse = (message: string): never => {
    throw new Problem('bad-band', message);
  };
  for (const { start, stop, points, runs } of bands) {
    if (!(start > 0 && stop > start)) refuse('The start must be above 0 Hz, and the stop above the start.');
    if (!Number.isInteger(points) || points < 2) refuse('The points must be a whole number, at least 2.');
    if (!Number.isInteger(runs) || runs < 1 || runs > MAX_RUNS) {
      refuse(`The runs must be a whole number from 1 to ${MAX_RUNS}.`);
    }
    checkPointCount(points);
    if ((stop - start) / (points - 1) < resolution) {
      refuse(`The points are less than ${resolution} Hz apart. Ask for fewer points or a wider band.`);
    }
  }
  checkPointCount(bands.reduce((sum, band) => sum + band.points, 0));
}

export function checkRange(bands: readonly Band[], range: Span, model: string): void {
  const beyond = bands.find(({ start, stop }) => start < range.start || stop > range.stop);
  if (beyond) {
    throw new Problem(
      'outside-range',
      `The ${model} measures from ${describeSpan(range)}, not from ${describeSpan(beyond)}. Choose a band within its range.`,
    );
  }
}

/** Cuts a band's grid into segments of nearly equal size, so that none is a single point. */
export function splitBand({ start, stop, points }: Band, maxPoints: number): Segment[] {
  const grid = linearGrid(start, stop, points);
  const count = Math.ceil(points / maxPoints);
  return Array.from({ length: count }, (_, i) => {
    const [from, to] = [i, i + 1].map((edge) => Math.ceil((edge * points) / count));
    return { start: grid[from], stop: grid[to - 1], points: to - from };
  });
}
