import { Problem, type Warning } from '@coilbench/problem';
import { checkPointCount } from '@coilbench/rf';
import { cutOff } from '../text/cut-off';
import { excerpt, linesOf, type Line } from '../text/lines';
import { isNumber } from '../text/numbers';
import { DELIMITERS, splitCells, type Delimiter } from './cells';

const MAX_PREAMBLE_LINES = 500;
const MAX_PREAMBLE_LINE_LENGTH = 5000;
/** Rows of units, rules or damaged data may stand between the header and the first good row. */
const HEADER_REACH = 4;
const FREQUENCY_NAME =
  /^\W*(?:fr[^a-z]?e?[qk]|frecuencia|stimulus|(?:f|[kmg]?hz)(?![a-z\d]))|[([ _/][kmg]?hz\b/i;
const COMMENT = /^[\s"]*(?:[#!%]|\/\/)/;

/** The rows of numbers in a delimited text file, and what stands above them. */
export interface Table {
  delimiter: Delimiter;
  /** The cells of each line above the header. */
  preamble: string[][];
  /** Empty when there is no header. */
  names: string[];
  frequencyColumn: number;
  rows: Line[];
  warnings: Warning[];
}

interface Layout {
  delimiter: Delimiter;
  cells: string[][];
  header?: number;
  firstRow: number;
  frequencyColumn: number;
  /** The share of numbers among the first row's cells. */
  score: number;
}

export function findTable(text: string): Table {
  const head: Line[] = [];
  for (const line of linesOf(text)) {
    if (head.push(line) === MAX_PREAMBLE_LINES) break;
  }
  const layouts = DELIMITERS.map((delimiter) => {
    const cells = head.map((line) => splitCells(line.text.slice(0, MAX_PREAMBLE_LINE_LENGTH), delimiter));
    return layoutUnderHeader(cells, delimiter) ?? bareLayout(cells, delimiter);
  });
  const rank = ({ header, score }: Layout): number => score + (header === undefined ? 0 : 0.5);
  const [layout] = layouts.filter((found) => found !== undefined).sort((a, b) => rank(b) - rank(a));
  if (!layout) throw noTable(head);

  const { delimiter, cells, header, firstRow, frequencyColumn } = layout;
  const names = header === undefined ? [] : columnNames(cells.slice(header, firstRow));
  return {
    delimiter,
    names,
    frequencyColumn,
    preamble: cells.slice(0, header ?? firstRow),
    ...collectRows(text, head[firstRow].number, layout, header === undefined ? undefined : head[header].text),
  };
}

function layoutUnderHeader(cells: string[][], delimiter: Delimiter): Layout | undefined {
  let header: number | undefined;
  let frequencyColumn = 0;
  for (const [index, row] of cells.entries()) {
    const numbers = row.filter(isQuantity).length;
    if (numbers === 0) {
      const names = headerCells(row, delimiter);
      const column = names.findIndex((name) => FREQUENCY_NAME.test(name));
      const isUnitRow = header === index - 1 && /^\W*[kmg]?hz\W*$/i.test(names[frequencyColumn] ?? '');
      if (column < 0 || isUnitRow || names.filter(Boolean).length < 2) continue;
      [header, frequencyColumn, cells[index]] = [index, column, names];
    } else if (header !== undefined && index - header <= HEADER_REACH) {
      if (numbers < 2 || !isQuantity(row[frequencyColumn] ?? '')) continue;
      const from = header;
      const firstRow = cells.findIndex((other, i) => i > from && other.some(isQuantity));
      return { delimiter, cells, header, firstRow, frequencyColumn, score: shareOfNumbers(row) };
    }
  }
  return undefined;
}

function bareLayout(cells: string[][], delimiter: Delimiter): Layout | undefined {
  const startsWithNumber = (row: string[]): boolean => isNumber(row.find(Boolean) ?? '');
  let firstRow = cells.findIndex(
    (row) => startsWithNumber(row) && row.filter(isNumber).length >= 2 && shareOfNumbers(row) > 0.5,
  );
  if (firstRow < 0) return undefined;
  const row = cells[firstRow];
  while (firstRow > 0 && startsWithNumber(cells[firstRow - 1])) firstRow--;
  return { delimiter, cells, firstRow, frequencyColumn: row.findIndex(Boolean), score: shareOfNumbers(row) };
}

/** A header may be written as a comment and, between spaces, its units come apart from their names. */
function headerCells(row: readonly string[], delimiter: Delimiter): string[] {
  const names = row.map((cell, i) => (i === 0 ? cell.replace(/^[#!%/\s]+/, '') : cell));
  if (delimiter !== ' ') return names;
  return names
    .join(' ')
    .replace(/ (?=[([])/g, '')
    .split(' ')
    .filter(Boolean);
}

function columnNames([names, ...below]: readonly string[][]): string[] {
  const units = below.filter((row) => !COMMENT.test(row[0] ?? '') && row.length > 1);
  return names.map((name, column) => [name, ...units.map((row) => row[column] ?? '')].join(' ').trim());
}

/** A number, maybe followed by its unit. */
function isQuantity(cell: string): boolean {
  return isNumber(cell.replace(/(?<=\d)\s?(?:[kmg]?hz|db|deg|°|ohms?|Ω)$/i, ''));
}

function shareOfNumbers(row: readonly string[]): number {
  return row.filter(isQuantity).length / row.filter(Boolean).length;
}

function collectRows(
  text: string,
  firstLine: number,
  { delimiter, frequencyColumn }: Layout,
  headerText: string | undefined,
): Pick<Table, 'rows' | 'warnings'> {
  const rows: Line[] = [];
  let words: Line | undefined;
  for (const line of linesOf(text)) {
    if (line.number < firstLine || line.text === headerText || COMMENT.test(line.text)) continue;
    if (!/[^\s,;|"=_-]/.test(line.text)) continue;
    if (/^[\s"]*end\b/i.test(line.text)) return { rows, warnings: [] };
    const first =
      frequencyColumn === 0 && /^\d/.test(line.text)
        ? '0'
        : splitCells(line.text, delimiter)[frequencyColumn];
    if (/^\p{L}/u.test(first ?? '')) words ??= line;
    else if (words) throw strayText(words);
    else checkPointCount(rows.push(line));
  }
  if (/^BEGIN\b/m.test(text.slice(0, 10_000))) throw cutOff('it has BEGIN but no END');
  if (!words) return { rows, warnings: [] };
  const message = `The text below the data, from ${excerpt(words.text)} on line ${words.number}, was not read.`;
  return { rows, warnings: [{ code: 'text-after-data', message }] };
}

function strayText({ number, text }: Line): Problem {
  return new Problem(
    'bad-row',
    `Line ${number} has ${excerpt(text)} among the rows of numbers. Remove that line, and keep one sweep in each file.`,
  );
}

function noTable(head: readonly Line[]): Problem {
  if (head.slice(-2).some(({ text }) => /^\W*freq.*[,;\t]/i.test(text))) {
    return cutOff('it has a header but no complete data row');
  }
  return new Problem(
    'not-a-sweep',
    `The file has no rows of frequencies and values; it starts with ${excerpt(head[0].text)}. Export the sweep as Touchstone (.s1p) or CSV.`,
  );
}
