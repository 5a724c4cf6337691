import type { InstrumentState } from '@coilbench/events';
import type { Span } from '@coilbench/rf';
import { formatNominal } from '@coilbench/units';
import type { Bench } from './use-bench';

export const ACTIVITIES: Record<NonNullable<InstrumentState['activity']>, string> = {
  identifying: 'Connecting',
  calibrating: 'Calibrating',
  verifying: 'Verifying',
  measuring: 'Measuring',
  live: 'Live tuning',
};

export function describeInstrument({ model, name, station }: InstrumentState): string {
  return `${model.toLowerCase() === name ? model : `${model} “${name}”`} on ${station}`;
}

export function describeCorrection({ plan, portExtension }: Bench): string {
  if (!plan) return 'Not calibrated yet';
  const name = plan.calibration?.name ?? 'The instrument’s own calibration';
  return portExtension ? `${name}, with a lead of ${formatNominal(portExtension, 's', 3)}` : name;
}

export function describeSpans(spans: readonly Span[]): string {
  return spans
    .map(({ start, stop }) => `${formatNominal(start, 'Hz', 4)} to ${formatNominal(stop, 'Hz', 4)}`)
    .join(', ');
}
