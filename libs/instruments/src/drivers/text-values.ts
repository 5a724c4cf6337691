import { formatNominal } from '@coilbench/units';
import { linearGrid } from '@coilbench/rf';
import type { Segment } from '../driver';
import { garbled } from '../line/faults';
import type { Line } from '../line/line';

const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d{1,3})?$/i;

/** Exactly `count` numbers; anything else means that the reply is damaged. */
export function parseNumbers(line: Line, reply: string, separator: RegExp, count: number): number[] {
  const fields = reply.trim().split(separator);
  if (fields.length !== count || !fields.every((field) => DECIMAL.test(field))) throw line.unexpected(reply);
  return fields.map(Number);
}

/** Refuses reported frequencies that belong to another sweep, such as a stale or a clipped one. */
export function checkFrequencies(line: Line, reported: Float64Array, { start, stop, points }: Segment): void {
  const wanted = linearGrid(start, stop, points);
  const tolerance = Math.max((stop - start) / (points - 1) / 2, 2);
  const stray = wanted.findIndex((hertz, i) => !(Math.abs(reported[i] - hertz) <= tolerance));
  if (stray >= 0) {
    const [found, asked] = [reported, wanted].map((grid) => formatNominal(grid[stray], 'Hz', 9));
    throw garbled(line.device, `it has a point at ${found} in place of ${asked}`);
  }
}
