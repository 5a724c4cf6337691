import { Problem, type Warning } from '@coilbench/problem';
import { checkPointCount } from '@coilbench/rf';
import { cutOff } from '../text/cut-off';
import { excerpt, linesOf, type Line } from '../text/lines';
import { isComment, splitCells, type Delimiter } from './cells';
import { columnNames, findLayout, type Layout } from './layout';

const USUAL_PREAMBLE_LINES = 40;
const MAX_PREAMBLE_LINES = 500;
/** Empty cells, or a rule drawn with characters. */
const NO_CONTENT = /^[\s,;|"`=_-]*$/;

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

export function findTable(text: string): Table {
  const head: Line[] = [];
  for (const line of linesOf(text)) {
    if (head.push(line) === MAX_PREAMBLE_LINES) break;
  }
  const layout = layoutOf(head);
  if (!layout) throw noTable(head);
  const { delimiter, cells, header, firstRow, frequencyColumn } = layout;
  return {
    delimiter,
    frequencyColumn,
    names: columnNames(layout),
    preamble: cells.slice(0, header ?? firstRow),
    ...collectRows(text, head, layout),
  };
}

/** Most files show their header within a few lines, which spares trying every delimiter on hundreds. */
function layoutOf(head: readonly Line[]): Layout | undefined {
  const early = findLayout(head.slice(0, USUAL_PREAMBLE_LINES));
  return early?.header === undefined ? findLayout(head) : early;
}

/** The rows of the first trace. Words may follow them, or head a further trace, but not stand among them. */
function collectRows(text: string, head: readonly Line[], layout: Layout): Pick<Table, 'rows' | 'warnings'> {
  const { delimiter, frequencyColumn, header, firstRow } = layout;
  const headerText = header === undefined ? undefined : head[header].text;
  const frequencyOn = (line: Line): string => splitCells(line.text, delimiter)[frequencyColumn] ?? '';
  const startsWithFrequency = (line: Line): boolean => frequencyColumn === 0 && /^\d/.test(line.text);
  const rows: Line[] = [];
  let words: Line | undefined;
  for (const line of linesOf(text)) {
    if (line.number < head[firstRow].number || line.text === headerText) continue;
    if (isComment(line.text) || NO_CONTENT.test(line.text)) continue;
    if (/^[\s"]*end\b/i.test(line.text)) return { rows, warnings: [] };
    if (!startsWithFrequency(line) && /^\p{L}/u.test(frequencyOn(line))) words ??= line;
    else if (!words) checkPointCount(rows.push(line));
    else if (rows.length > 1 && frequencyOn(line) === frequencyOn(rows[0])) break;
    else if (frequencyOn(line) !== '') throw strayText(words);
  }
  if (rows.length === 0) throw strayText(words ?? head[firstRow]);
  if (head.slice(0, firstRow).some((line) => /^BEGIN\b/.test(line.text)))
    throw cutOff('it has BEGIN but no END');
  if (!words) return { rows, warnings: [] };
  const message = `What follows the first table, from ${excerpt(words.text)} on line ${words.number}, was not read.`;
  return { rows, warnings: [{ code: 'text-after-data', message }] };
}

function strayText({ number, text }: Line): Problem {
  return new Problem(
    'bad-row',
    `Line ${number} has ${excerpt(text)} among the rows of numbers. Remove that line, and keep one sweep in each file.`,
  );
}

function noTable(head: readonly Line[]): Problem {
  if (head.slice(-2).some(({ text }) => /^\W*(?:freq.*[,;\t]|hz short)/i.test(text.slice(0, 200)))) {
    return cutOff('it has a header but no complete data row');
  }
  return new Problem(
    'not-a-sweep',
    `The file has no rows of frequencies and values; it starts with ${excerpt(head[0].text)}. Export the sweep as Touchstone (.s1p) or CSV.`,
  );
}
