import type { Measurement } from '@coilbench/api';
import { TRACE_COLOURS, type SweepTrace } from '../charts';
import { titleOf } from '../result/result-context';
import type { Reading } from './use-compared';

/** Each colour once as a line and once dashed. */
export const MOST_COMPARED = 2 * TRACE_COLOURS;

export interface Overlay extends SweepTrace {
  measurement: Measurement;
  letter: string;
}

/** Two measurements may share a name, so each place in the list has a letter. */
export const letterOf = (place: number): string => String.fromCharCode('A'.charCodeAt(0) + place);

export function overlaysOf(readings: readonly Reading[]): Overlay[] {
  return readings.flatMap(({ data }, place): Overlay[] => {
    if (!data?.sweep) return [];
    const { measurement, sweep } = data;
    const letter = letterOf(place);
    const style = place < TRACE_COLOURS ? 'line' : 'dashed';
    return [
      {
        measurement,
        sweep,
        letter,
        label: `${letter}: ${titleOf(measurement)}${measurement.simulated ? ' (simulated)' : ''}`,
        colour: place,
        style,
      },
    ];
  });
}
