import { Problem } from '@coilbench/problem';
import { frequencyUnitNamed, toHertz, type FrequencyUnit } from '../read-options';
import { cutOff } from '../text/cut-off';
import { excerpt, notANumber } from '../text/lines';
import { markProvedBy, parseNumber, type DecimalMark } from '../text/numbers';
import { splitCells } from './cells';
import type { Table } from './table';

const ROWS_SAMPLED = 200;
const COLUMNS_SAMPLED = 40;
const FREQUENCY_SUFFIX = /(?<=\d)\s?([kmg]?hz)$/i;
const VALUE_SUFFIX = /(?<=\d)\s?(?:db|deg|°|ohms?|Ω)$/i;
/** A bare frequency this large is in hertz: no antenna here is swept to 1 GHz in kilohertz. */
const SURELY_HERTZ = 1e6;

/** Reads the numbers in a table's cells, in the notation that the table as a whole uses. */
export class TableNumbers {
  readonly lineNumbers: number[];
  /** The cells of the first rows. */
  readonly sample: string[][];
  private readonly marks: Set<DecimalMark>;

  constructor(private readonly table: Table) {
    this.lineNumbers = table.rows.map(({ number }) => number);
    this.sample = table.rows.slice(0, ROWS_SAMPLED).map(({ text }) => splitCells(text, table.delimiter));
    this.marks = new Set(
      this.sample
        .flatMap((cells) => cells.slice(0, COLUMNS_SAMPLED))
        .flatMap((cell) => markProvedBy(cell) ?? []),
    );
  }

  /** The frequencies in Hz and the given columns. A unit in a cell overrides `unit`. */
  read(
    columns: readonly number[],
    unit?: FrequencyUnit,
  ): { frequency: Float64Array; values: Float64Array[] } {
    const { rows, delimiter, frequencyColumn } = this.table;
    const frequency = new Float64Array(rows.length);
    const values = columns.map(() => new Float64Array(rows.length));
    const width = this.usualWidth();
    let unitKnown = unit !== undefined;
    for (const [row, { number, text }] of rows.entries()) {
      const cells = splitCells(text, delimiter);
      this.checkWidth(cells, width, row);
      const cell = cells[frequencyColumn] ?? '';
      const ownUnit = /z$/i.test(cell)
        ? frequencyUnitNamed(FREQUENCY_SUFFIX.exec(cell)?.[1] ?? '')
        : undefined;
      if (row === 0 && ownUnit) unitKnown = true;
      const digits = ownUnit ? cell.replace(FREQUENCY_SUFFIX, '') : cell;
      frequency[row] = toHertz(this.parse(digits, number), ownUnit ?? unit ?? 'Hz');
      for (const [i, column] of columns.entries()) {
        values[i][row] = this.parse((cells[column] ?? '').replace(VALUE_SUFFIX, ''), number);
      }
    }
    if (!unitKnown && !frequency.some((hertz) => hertz >= SURELY_HERTZ)) throw unknownUnit(frequency);
    return { frequency, values };
  }

  private parse(cell: string, line: number): number {
    const [mark = '.', otherMark] = this.marks;
    const value = parseNumber(cell, mark);
    if (this.marks.size === 1 && !Number.isNaN(value)) return value;
    const proved = markProvedBy(cell);
    if (proved) return parseNumber(cell, proved);
    if (Number.isNaN(value)) throw notANumber(line, cell);
    if (cell.includes(',') || (otherMark && cell.includes('.'))) {
      throw new Problem(
        'ambiguous-number',
        `The mark in ${excerpt(cell)} on line ${line} could stand for decimals or thousands. Save the file with one kind of decimal mark and no thousands separators.`,
      );
    }
    return value;
  }

  private usualWidth(): number {
    const widths = this.sample.map(filledWidth).sort((a, b) => a - b);
    return widths[widths.length >> 1];
  }

  /** A row with too many cells has a stray delimiter, which moves its values into the wrong columns. */
  private checkWidth(cells: readonly string[], usual: number, row: number): void {
    const { rows, names } = this.table;
    const width = filledWidth(cells);
    const tooWide = width > Math.max(usual, names.length) && /^[-+.\d]/.test(cells[width - 1]);
    if (cells.length >= usual && !tooWide) return;
    if (!tooWide && row === rows.length - 1) {
      throw cutOff(`its last row, line ${rows[row].number}, has ${width} of ${usual} cells`);
    }
    throw new Problem(
      'bad-row',
      `Line ${rows[row].number} has ${width} cells where the other rows have ${usual}. Correct or remove that line, or export the file again.`,
    );
  }
}

/** Without the empty cells that a trailing delimiter leaves. */
export function filledWidth(cells: readonly string[]): number {
  let width = cells.length;
  while (width > 0 && cells[width - 1] === '') width--;
  return width;
}

function unknownUnit(frequency: Float64Array): Problem {
  return new Problem(
    'unknown-frequency-unit',
    `The file does not name the unit of its frequencies (${frequency[0]} to ${frequency[frequency.length - 1]}). Give --frequency-unit, or head the column like "Frequency (MHz)".`,
  );
}

/** The unit in a heading such as `Frequency (MHz)` or `freq_hz`. */
export function unitInName(name: string): FrequencyUnit | undefined {
  return frequencyUnitNamed(/[kmg]?hz(?![a-z])/i.exec(name)?.[0] ?? '');
}
