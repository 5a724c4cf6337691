import { writeCsv, type CsvCell, type CsvOptions } from '@coilbench/formats';
import { METRIC_NAMES, METRICS } from '@coilbench/production';
import type { ResultRow } from '@coilbench/read-model';

const COLUMNS = [
  'id',
  'measuredAt',
  'design',
  'sample',
  'serial',
  'lot',
  'station',
  'operator',
  'simulated',
  'verdict',
  'planVersion',
  'reason',
] as const;

/** The same columns for every project, so that a script can rely on them. */
export async function* resultsCsv(
  batches: AsyncIterable<ResultRow[]>,
  options: CsvOptions,
): AsyncGenerator<string> {
  const headings = METRIC_NAMES.map((name) =>
    METRICS[name].unit ? `${name} (${METRICS[name].unit})` : name,
  );
  // Without the byte-order mark, Excel misreads everything beyond ASCII.
  yield `\uFEFF${writeCsv([[...COLUMNS, ...headings]], options)}`;
  for await (const rows of batches) yield writeCsv(rows.map(cellsOf), options);
}

function cellsOf(row: ResultRow): CsvCell[] {
  const text = { ...row, simulated: row.simulated ? 'yes' : 'no' };
  return [...COLUMNS.map((column) => text[column]), ...METRIC_NAMES.map((name) => row.metrics?.[name])];
}
