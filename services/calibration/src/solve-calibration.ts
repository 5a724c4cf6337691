import { causedBy } from '@coilbench/event-log';
import {
  CalibrationRefused,
  CalibrationSolved,
  type DataOf,
  type Event,
  type StandardsMeasured,
} from '@coilbench/events';
import { noticeOf } from '@coilbench/problem';
import { solveErrorTerms } from '@coilbench/rf';

export type Solution = DataOf<typeof CalibrationSolved> | DataOf<typeof CalibrationRefused>;

export function solveCalibration(measured: Event<DataOf<typeof StandardsMeasured>>): Event<Solution> {
  const { calibration, short, open, load } = measured.data;
  const bands = calibration.bands.length > 0 ? calibration.bands : undefined;
  try {
    const terms = solveErrorTerms({ short, open, load, kit: calibration.kit, bands });
    return causedBy(measured, CalibrationSolved, { calibration, terms });
  } catch (error) {
    return causedBy(measured, CalibrationRefused, { calibration, error: noticeOf(error) });
  }
}
