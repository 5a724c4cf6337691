import type { Band, CalibrationKit, MeasuredStandards } from '@coilbench/rf';

/** The raw standards with their kit, and what is known about where they come from. */
export interface CalibrationFile {
  standards: MeasuredStandards;
  name?: string;
  instrument?: string;
  fixture?: string;
  /** ISO 8601. */
  measuredAt?: string;
  bands?: readonly Band[];
}

export const CALIBRATION_TITLE = 'Coilbench calibration';
export const CALIBRATION_VERSION = 1;
export const POINTS_LABEL = 'Points';
export const BAND_LABEL = 'Band (start Hz / stop Hz / points / runs)';
export const TEXT_LABELS = {
  name: 'Name',
  instrument: 'Instrument',
  fixture: 'Fixture',
  measuredAt: 'Measured at',
} as const;
export const KIT_LABELS: Record<keyof CalibrationKit, string> = {
  shortResistance: 'Short resistance (ohm)',
  shortInductance: 'Short inductance (H)',
  openCapacitance: 'Open capacitance (F)',
  loadResistance: 'Load resistance (ohm)',
};

export function isCalibrationFile(text: string): boolean {
  return /^\W{0,9}(?:Coilbench calibration|Calibration data for NanoVNA-Saver)/i.test(text.slice(0, 100));
}
