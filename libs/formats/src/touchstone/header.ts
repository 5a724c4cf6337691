import { Problem } from '@coilbench/problem';
import { checkPointCount } from '@coilbench/rf';
import { frequencyUnitNamed, type FrequencyUnit } from '../read-options';
import { excerpt, type Line } from '../text/lines';
import { parseNumber } from '../text/numbers';

/** What the option line says. */
export interface OptionLine {
  unit?: FrequencyUnit;
  parameter?: 'S' | 'Z' | 'Y';
  format?: 'RI' | 'MA' | 'DB';
  resistances?: number[];
}

/** What the `[Keyword]` lines of version 2 say. */
export interface Keywords {
  version2: boolean;
  ports?: number;
  points?: number;
  references?: number[];
  /** Only half of a symmetric matrix is given. */
  triangular: boolean;
  section: 'header' | 'reference' | 'information' | 'network' | 'done';
}

export function parseOptionLine(line: Line): OptionLine {
  const options: OptionLine = {};
  const words = line.text
    .slice(1)
    .toUpperCase()
    // A spreadsheet pads the line with empty cells.
    .replace(/,(?!\d)/g, ' ')
    .replace(/\(([\d.]+)[+-]0(?:\.0*)?J\)/, '$1')
    .replace(/\bR=?(?=\d)/, 'R ');
  for (const word of words.match(/[^\s;]+/g) ?? []) {
    const unit = frequencyUnitNamed(word);
    if (unit) options.unit = unit;
    else if (word === 'S' || word === 'Z' || word === 'Y') options.parameter = word;
    else if (word === 'RI' || word === 'MA' || word === 'DB') options.format = word;
    else if (word === 'R') options.resistances = [];
    else if (options.resistances && /^[-+.\d]/.test(word)) options.resistances.push(resistance(word, line));
    else if (!/^(S11|OHMS?)$/.test(word)) {
      throw badHeader(
        line,
        `has ${excerpt(word)} in its option line. Export S, Z or Y parameters, under a line like "# Hz S RI R 50".`,
      );
    }
  }
  return options;
}

export function applyKeyword(keywords: Keywords, line: Line): void {
  const [, name, argument] = /^\[([^\]]*)\]\s*(.*)$/s.exec(line.text) ?? [];
  const keyword = name
    ?.trim()
    .toLowerCase()
    .replace(/[\s_]+/g, ' ');
  if (keywords.section === 'information' && keyword !== 'end information') return;
  if (keywords.section !== 'network') keywords.section = 'header';
  switch (keyword) {
    case 'version':
      keywords.version2 = !argument.startsWith('1');
      break;
    case 'number of ports':
      keywords.ports = count(argument, line);
      break;
    case 'number of frequencies':
      keywords.points = count(argument, line);
      checkPointCount(keywords.points);
      break;
    case 'reference':
      keywords.references = [];
      addReferences(keywords, { number: line.number, text: argument });
      break;
    case 'matrix format':
      keywords.triangular = !/^full/i.test(argument);
      break;
    case 'begin information':
      keywords.section = 'information';
      break;
    case 'network data':
      keywords.section = 'network';
      break;
    case 'noise data':
    case 'end':
      keywords.section = 'done';
      break;
    case 'mixed-mode order':
      throw badHeader(line, 'announces mixed-mode data. Export single-ended S11 instead.');
    case undefined:
      throw badHeader(line, 'has a broken keyword. Export the file again.');
  }
}

/** The values of `[Reference]` may continue on the following lines. */
export function addReferences(keywords: Keywords, line: Line): void {
  const references = (keywords.references ??= []);
  for (const word of line.text.match(/\S+/g) ?? []) references.push(resistance(word, line));
  keywords.section = references.length < (keywords.ports ?? 1) ? 'reference' : 'header';
}

function resistance(word: string, line: Line): number {
  const ohms = parseNumber(word.replace(',', '.'), '.');
  if (ohms > 0 && Number.isFinite(ohms)) return ohms;
  throw badHeader(
    line,
    `gives ${excerpt(word)} as the reference impedance. It must be a positive number of ohms, such as 50.`,
  );
}

function count(argument: string, line: Line): number {
  if (/^[1-9]\d*$/.test(argument)) return Number(argument);
  throw badHeader(line, `has ${excerpt(argument)} where a count belongs. Export the file again.`);
}

function badHeader(line: Line, fault: string): Problem {
  return new Problem('bad-touchstone', `Line ${line.number} ${fault}`);
}
