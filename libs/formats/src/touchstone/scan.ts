import { Problem } from '@coilbench/problem';
import { cutOff } from '../text/cut-off';
import { linesOf, type Line } from '../text/lines';
import { addReferences, applyKeyword, parseOptionLine, type Keywords, type OptionLine } from './header';
import { NetworkRows } from './network-rows';

const MAX_COMMENTS = 200;
const MAX_COMMENT_LENGTH = 400;
const OPTION_LINE = /^#\s*(?:$|(?:[kmg]?hz|[szy]|ri|ma|db|r)(?:\s|$))/i;

/** A Touchstone file taken apart, with its numbers still as the file gives them. */
export interface TouchstoneDocument {
  options?: OptionLine;
  keywords: Keywords;
  /** The first ones, other than port impedances. */
  comments: Line[];
  rows: NetworkRows;
  /** From HFSS's `! Port Impedance` comments: for each row, the real and imaginary part at each port. */
  portImpedances: number[][];
}

export function isOptionLine(text: string): boolean {
  return OPTION_LINE.test(text);
}

export function scanTouchstone(text: string, portsByName: number | undefined): TouchstoneDocument {
  const keywords: Keywords = { version2: false, triangular: false, section: 'header' };
  const rows = new NetworkRows(keywords, portsByName);
  const document: TouchstoneDocument = { keywords, comments: [], rows, portImpedances: [] };
  for (const line of linesOf(text)) {
    addLine(document, line);
    if (keywords.section === 'done') break;
    if (!rows.isAfterFirstRow) continue;
    const next = { offset: line.offset + line.text.length + 1, number: line.number + 1 };
    addRemainingLines(document, linesOf(text, rows.addPlainRows(text, next)));
    break;
  }
  rows.finish();
  if (rows.lineNumbers.length === 0) throw cutOff('it has a header but no data rows');
  return document;
}

function addRemainingLines(document: TouchstoneDocument, lines: Iterable<Line>): void {
  for (const line of lines) {
    addLine(document, line);
    if (document.keywords.section === 'done') return;
  }
}

function addLine(document: TouchstoneDocument, { number, text }: Line): void {
  const bang = text.indexOf('!');
  const content = (bang < 0 ? text : text.slice(0, bang)).trim();
  if (content !== '') addContent(document, { number, text: content });
  if (bang >= 0)
    addComment(document, { number, text: text.slice(bang + 1, bang + MAX_COMMENT_LENGTH).trim() });
}

function addContent(document: TouchstoneDocument, line: Line): void {
  const { keywords } = document;
  if (line.text[0] === '[') applyKeyword(keywords, line);
  else if (keywords.section === 'information') return;
  else if (line.text[0] === '#') addOptionLine(document, line);
  else if (keywords.section === 'reference') addReferences(keywords, line);
  else document.rows.add(line);
}

function addOptionLine(document: TouchstoneDocument, line: Line): void {
  // Some programs start comments with # too.
  if (!isOptionLine(line.text) && !/hz\s+[szyhg]\s/i.test(line.text)) return addComment(document, line);
  const options = parseOptionLine(line);
  document.options ??= options;
  // The standard ignores later option lines, but one that follows data heads a second file.
  if (document.rows.lineNumbers.length > 0 && JSON.stringify(options) !== JSON.stringify(document.options)) {
    throw new Problem(
      'bad-touchstone',
      `Line ${line.number} is a second, different option line, as if two files were joined. Keep one sweep in each file.`,
    );
  }
}

function addComment({ rows, comments, portImpedances }: TouchstoneDocument, comment: Line): void {
  const row = rows.lineNumbers.length - 1;
  const impedances = /^port impedance\s*([-+.\d].*)/i.exec(comment.text);
  if (impedances && row >= 0)
    portImpedances[row] = impedances[1].replaceAll(',', '.').split(/\s+/).map(Number);
  else if (comments.length < MAX_COMMENTS) comments.push(comment);
}
