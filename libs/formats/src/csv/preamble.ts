import { frequencyUnitNamed, type ColumnPair, type FrequencyUnit } from '../read-options';
import type { Table } from './table';

/** What the lines above a table say about it. */
export interface Preamble {
  points?: number;
  unit?: FrequencyUnit;
  /** The display format, as the instrument words it, and the columns that it stands for. */
  format?: string;
  columns?: ColumnPair;
  /** Such as S11 or S21. */
  parameter?: string;
}

const FORMATS: readonly (readonly [RegExp, ColumnPair])[] = [
  [/r ?\+ ?jx/i, 'r-x'],
  [/g ?\+ ?jb/i, 'g-b'],
  [/re(?:al)?\W*im/i, 're-im'],
  [/lin\w*\W*phase/i, 'mag-phase'],
  [/log\w*\W*phase/i, 'db-phase'],
];

export function readPreamble({ preamble, names }: Table): Preamble {
  const lines = preamble.map((cells) =>
    cells
      .join(' ')
      .replace(/^[#!\s]+/, '')
      .replace(/[\s:=]+/g, ' ')
      .trim(),
  );
  const setting = (pattern: RegExp): string | undefined =>
    lines.map((line) => pattern.exec(line)?.[1]).find((value) => value !== undefined);
  const points = setting(/^(?:number of |sweep )?points (\d+)$/i);
  const format = setting(/^(?:trace )?format (.+)$/i);
  const keysight = names.some((name) => /^formatted data$/i.test(name));
  return {
    points: points === undefined ? undefined : Number(points),
    unit: keysight ? 'Hz' : frequencyUnitNamed(setting(/^(?:freq\w*|x axis) units? (\w+)$/i) ?? ''),
    format,
    columns: FORMATS.find(([pattern]) => pattern.test(format ?? ''))?.[1],
    parameter: setting(/^(?:meas\w*|s?.?param\w*|trace\w*)(?: type| \d)? (s[12][12])$/i)?.toUpperCase(),
  };
}
