import { analyseSweep, withWarnings, type AnalysisResult, type AnalysisSettings } from '@coilbench/antenna';
import type { Result } from '@coilbench/api';
import type { Warning } from '@coilbench/problem';
import type { Sweep } from '@coilbench/rf';
import { attempt } from '../ui/attempt';

/** What a result page shows: a stored result, or one that the browser has computed. */
export type Outcome = Partial<AnalysisResult> & Pick<Result, 'warnings' | 'error' | 'settings'>;

/** The warnings of a stored result that came from reading and correcting its sweep, and so hold for any settings. */
export function warningsBeforeAnalysis(stored: Result, sweep: Sweep): Warning[] {
  const own = attempt(() => analyseSweep(sweep, stored.settings)).value?.warningCodes ?? [];
  return stored.warnings
    .map((message, i) => ({ message, code: stored.warningCodes[i] }))
    .filter(({ code }) => !own.includes(code));
}

/** What the pipeline will make of a corrected sweep under these settings. */
export function previewOf(sweep: Sweep, settings: AnalysisSettings, earlier: readonly Warning[]): Outcome {
  const { value, error } = attempt(() => analyseSweep(sweep, settings));
  if (error) return { settings, error: error.message, warnings: earlier.map(({ message }) => message) };
  return { ...withWarnings(value, earlier), settings };
}
