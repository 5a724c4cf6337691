import type { Warning } from '@coilbench/problem';
import type { CalibrationRecord } from './calibration-events';

/** A calibration drifts with time and temperature; beyond this it should be verified. */
export const CALIBRATION_FRESH_DAYS = 7;
const DAY_MS = 86_400_000;

export function calibrationAgeWarnings(
  { measuredAt }: Pick<CalibrationRecord, 'measuredAt'>,
  usedAt: string,
): Warning[] {
  const days = Math.floor((Date.parse(usedAt) - Date.parse(measuredAt)) / DAY_MS);
  if (days <= CALIBRATION_FRESH_DAYS) return [];
  return [
    {
      code: 'old-calibration',
      message: `The calibration is ${days} days old. Verify it with a standard, or calibrate again.`,
    },
  ];
}
