import { Problem } from '@coilbench/problem';
import { COLUMN_PAIRS, type ColumnPair, type ReadOptions } from '../read-options';
import { excerpt } from '../text/lines';
import { isNumber, parseNumber } from '../text/numbers';
import { describeColumn, type Column } from './column-names';
import { findPairs, type Pair } from './column-pairs';
import type { Preamble } from './preamble';
import type { Table } from './table';
import { filledWidth, type TableNumbers } from './table-numbers';

const EXPORT_COMPLEX =
  'Export S11 as Touchstone (.s1p), or as CSV in a Smith or polar format, which has the phase too.';

/** The columns to read, best first: by their names, else by the preamble, else by the user's word. */
export function choosePairs(
  table: Table,
  numbers: TableNumbers,
  preamble: Preamble,
  options: ReadOptions,
): Pair[] {
  const described = table.names
    .map(describeColumn)
    .filter(({ index, name }) => index !== table.frequencyColumn && name);
  const columns = columnsOfPort(described, options.port ?? 1);
  checkReflection(columns, preamble);
  const named = findPairs(columns);
  if (named.length > 0) {
    checkAlignment(table, numbers);
    return named;
  }
  const first = table.frequencyColumn + 1;
  const seconds = numbers.sample.map((cells) => cells[first + 1] ?? '');
  const kind = preamble.columns ?? options.columns;
  if (!seconds.some(isNumber)) throw noPhase('has only one value for each frequency');
  // A resistor has no imaginary part either, but only the user or the instrument can say that it is one.
  const couldBeResistor = kind === 're-im' || kind === 'r-x' || kind === 'g-b';
  if (seconds.every(isZero) && !(couldBeResistor && !looksLikeDecibels(kind, numbers, first))) {
    throw noPhase('has only zeros in its third column');
  }
  if (kind) return [unnamedPair(kind, first, table)];
  const parts = new Set(columns.map(({ part }) => part));
  if (parts.size > 0 && [...parts].every((part) => /^(magnitude|decibels|loss|swr)$/.test(part ?? ''))) {
    throw noPhase(
      `has ${columns
        .map(({ name }) => excerpt(name))
        .slice(0, 4)
        .join(', ')}`,
    );
  }
  throw new Problem(
    'unnamed-columns',
    `The file does not say what its columns hold${
      columns.length > 0
        ? ` (${columns
            .map(({ name }) => excerpt(name))
            .slice(0, 4)
            .join(', ')})`
        : ''
    }. Say so with --columns (${COLUMN_PAIRS.join(', ')}), or export Touchstone (.s1p).`,
  );
}

/** A file with one port is read whichever that is. */
function columnsOfPort(columns: readonly Column[], port: number): readonly Column[] {
  if (!columns.some((column) => column.port === port)) return columns;
  return columns.filter((column) => (column.port ?? port) === port);
}

function checkReflection(columns: readonly Column[], { parameter }: Preamble): void {
  const transmission = columns.find(({ subject }) => subject === 'transmission');
  const hasOwnPort = columns.some(
    ({ subject }) => subject && subject !== 'transmission' && subject !== 'other',
  );
  const evidence = parameter === 'S21' || parameter === 'S12' ? parameter : transmission?.name;
  if (evidence === undefined || hasOwnPort) return;
  throw new Problem(
    'transmission-data',
    `The file holds transmission (${excerpt(evidence)}), which gives no impedance. Measure and export the reflection, S11.`,
  );
}

/** Unquoted decimal commas between commas split each number in two. */
function checkAlignment({ names, rows }: Table, { sample }: TableNumbers): void {
  const surplus = sample.filter((cells) => cells.slice(filledWidth(names)).some(isNumber));
  if (surplus.length <= sample.length / 2) return;
  throw new Problem(
    'bad-row',
    `From line ${rows[0].number} on, the rows have more numbers than the header has names. If commas mark both decimals and columns, save the file with semicolons or decimal points.`,
  );
}

function looksLikeDecibels(kind: ColumnPair, { sample }: TableNumbers, column: number): boolean {
  const values = sample.map((cells) => parseNumber((cells[column] ?? '').replace(',', '.'), '.'));
  const isConstant = values.every((value) => value === values[0]);
  return !isConstant || values[0] < (kind === 're-im' ? -1 : 0);
}

function isZero(cell: string): boolean {
  return parseNumber(cell.replace(',', '.'), '.') === 0;
}

function unnamedPair(kind: ColumnPair, first: number, { names }: Table): Pair {
  const column = (index: number): Column => ({ index, name: names[index] ?? '', scale: 1 });
  return { kind, first: column(first), second: column(first + 1) };
}

function noPhase(evidence: string): Problem {
  return new Problem(
    'magnitude-only',
    `The file ${evidence}: a magnitude without its phase cannot give an impedance. ${EXPORT_COMPLEX}`,
  );
}
