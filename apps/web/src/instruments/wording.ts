import type { InstrumentState } from '@coilbench/events';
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
