import { Problem } from '@coilbench/problem';

const ROWS_COMPARED = 60;

export function cutOff(evidence: string): Problem {
  return new Problem('cut-off-file', `The file is cut off: ${evidence}. Export or copy it again.`);
}

export function checkDeclaredPoints(declared: number | undefined, found: number): void {
  if (declared !== undefined && found < declared) {
    throw cutOff(`it declares ${declared} points but holds ${found}`);
  }
}

/**
 * A file that stops in the middle of its last number still parses, with a wrong value. The sign of that is a
 * missing final line break together with a last number that is written unlike those above it.
 */
export function checkLastNumber(text: string): void {
  if (!/[\d.,eE+-]$/.test(text.slice(-1))) return;
  const lines = text.slice(-20_000).split('\n').slice(1).slice(-ROWS_COMPARED);
  if (/^\s*#|!/.test(lines.at(-1) ?? '')) return;
  const [last, ...above] = lines
    .filter((line) => /^[\s"+]*\d/.test(line))
    .map(lastField)
    .reverse();
  if (last === undefined || !lines[lines.length - 1].endsWith(last)) return;
  if (above.length < 2 || !isShortened(shapeOf(last), above.map(shapeOf))) return;
  throw new Problem(
    'cut-off-file',
    `The file is cut off: its last number, ${last}, is shorter than those above it. Export or copy it again. If the number is whole, add a line break after it.`,
  );
}

function lastField(line: string): string {
  const trimmed = line.trim();
  const commaSeparates = !/[;\t]|\d \s*[-+\d]/.test(trimmed.slice(0, 200));
  return trimmed.split(commaSeparates ? /[\s,]/ : /[\s;]/).at(-1) ?? '';
}

interface Shape {
  decimals: string;
  significant: number;
  exponentDigits: number;
}

function shapeOf(number: string): Shape {
  const [mantissa, exponent = ''] = number.split(/e/i);
  return {
    decimals: mantissa.split(/[.,]/)[1] ?? '',
    significant: mantissa.replace(/\D/g, '').replace(/^0+/, '').length,
    exponentDigits: exponent.replace(/\D/g, '').length,
  };
}

function isShortened(last: Shape, above: readonly Shape[]): boolean {
  const least = (measure: (shape: Shape) => number): number => Math.min(...above.map(measure));
  if (last.exponentDigits > 0) return last.exponentDigits < least((shape) => shape.exponentDigits);
  if (least((shape) => shape.exponentDigits) > 0) return true;

  // A writer that drops trailing zeros may well end on a shorter number.
  const width = above[0].decimals.length;
  const fixedWidth =
    above.every(({ decimals }) => decimals.length === width) &&
    above.some(({ decimals }) => decimals.endsWith('0'));
  if (fixedWidth) return last.decimals.length < width;
  return last.significant + 3 <= least((shape) => shape.significant) && !/^0+$/.test(last.decimals);
}
