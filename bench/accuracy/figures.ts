import { analyseSweep, type AnalysisResult, type AnalysisSettings } from '@coilbench/antenna';
import { quantile } from '@coilbench/numerics';
import { Problem } from '@coilbench/problem';
import type { Sweep } from '@coilbench/rf';

/** How many simulated antennas stand behind each row. */
export const TRIALS = 300;

export function resultOrRefusal(sweep: Sweep, settings: AnalysisSettings): AnalysisResult | undefined {
  try {
    return analyseSweep(sweep, settings);
  } catch (error) {
    if (error instanceof Problem) return undefined;
    throw error;
  }
}

export function share<T>(trials: readonly T[], holds: (trial: T) => boolean): string {
  return `${((100 * trials.filter(holds).length) / trials.length).toFixed(1)} %`;
}

/** The size that 95 % of the relative errors stay within. */
export function usualError(errors: readonly number[]): string {
  return `${(100 * quantile(errors.map(Math.abs), 0.95)).toPrecision(2)} %`;
}

export function printTable(title: string, rows: readonly Record<string, string>[]): void {
  const line = (cells: string[]): string => `| ${cells.join(' | ')} |`;
  const columns = Object.keys(rows[0]);
  const body = rows.map((row) => line(Object.values(row)));
  console.log([title, '', line(columns), line(columns.map(() => '---')), ...body, ''].join('\n'));
}
