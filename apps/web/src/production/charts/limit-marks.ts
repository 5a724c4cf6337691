import type { Bounds } from '@coilbench/production';
import type { Mark } from '../../charts';

/** The test plan's limits, except where one is so far from the values that they would shrink to a line. */
export function limitMarks(axis: Mark['axis'], { min, max }: Bounds, low: number, high: number): Mark[] {
  const reach = high - low;
  return Object.entries({ 'Lower limit': min, 'Upper limit': max }).flatMap(([label, value]) =>
    value !== null && value >= low - reach && value <= high + reach
      ? { axis, value, label, colour: 'bad' }
      : [],
  );
}
