import type { EventLog } from '@coilbench/event-log';
import { CalibrationSolved } from '@coilbench/events';
import { found } from '@coilbench/read-model';
import type { ErrorTerms } from '@coilbench/rf';

/** For sweeps that never enter the log: live frames and verifications. */
export async function errorTermsOf(log: EventLog, calibrationId: string): Promise<ErrorTerms> {
  return found(await log.latest(CalibrationSolved, calibrationId), 'calibration').data.terms;
}
