import { decimalValue } from '../text/decimal-value';

const TAB = 9;
const LINE_FEED = 10;
const SPACE = 32;
const PLUS = 43;
const MINUS = 45;
const POINT = 46;
const ZERO = 48;
const UPPER_E = 69;
const LOWER_E = 101;

/**
 * The bulk of most files: lines of exactly `width` plain decimal numbers. Appends them to `values`, up to the first
 * line of any other kind or `mostRows`, and says how far it came. The values are exactly those of `Number()`;
 * working on bytes and making no strings is several times faster.
 */
export function readPlainRows(
  text: string,
  width: number,
  mostRows: number,
  values: number[],
): { rows: number; characters: number } {
  const scanner = new NumberScanner(text);
  let rows = 0;
  let characters = 0;
  for (; rows < mostRows; rows++) {
    const rowStart = values.length;
    if (!scanner.readRow(width, values) || values[rowStart] === 0) {
      values.length = rowStart;
      break;
    }
    characters = scanner.at;
  }
  return { rows, characters };
}

/** It never passes a byte outside ASCII, so its place in the bytes is also its place in the text. */
class NumberScanner {
  at = 0;
  /** Ends with a zero, which stops every loop. */
  private readonly bytes: Uint8Array;

  constructor(private readonly text: string) {
    this.bytes = new Uint8Array(text.length + 1);
    new TextEncoder().encodeInto(text, this.bytes.subarray(0, -1));
  }

  readRow(width: number, values: number[]): boolean {
    this.skipSpaces();
    for (let column = 0; column < width; column++) {
      const value = this.number();
      const end = this.at;
      this.skipSpaces();
      if (Number.isNaN(value) || (this.at === end && column < width - 1)) return false;
      values.push(value);
    }
    return this.bytes[this.at++] === LINE_FEED;
  }

  private skipSpaces(): void {
    const { bytes } = this;
    let { at } = this;
    while (bytes[at] === SPACE || bytes[at] === TAB) at++;
    this.at = at;
  }

  private sign(): number {
    const code = this.bytes[this.at];
    if (code === MINUS || code === PLUS) this.at++;
    return code === MINUS ? -1 : 1;
  }

  private number(): number {
    const { bytes } = this;
    const sign = this.sign();
    const start = this.at;
    let at = start;
    let point = -1;
    let head = 0;
    let tail = 0;
    let tailDigits = 0;
    for (; ; at++) {
      const digit = bytes[at] - ZERO;
      if (digit < 0 || digit > 9) {
        if (bytes[at] !== POINT || point >= 0) break;
        point = at;
      } else if (head < 1e14) {
        // Up to 15 digits stay exact.
        head = 10 * head + digit;
      } else {
        tail = 10 * tail + digit;
        tailDigits++;
      }
    }
    this.at = at;
    if (at - start === (point < 0 ? 0 : 1)) return NaN;
    const exponent = (point < 0 ? 0 : point + 1 - at) + this.exponent();
    const value = Number.isNaN(exponent) ? NaN : decimalValue(head, tail, tailDigits, exponent);
    return sign * (Number.isNaN(value) ? Number(this.text.slice(start, this.at)) : value);
  }

  private exponent(): number {
    const { bytes } = this;
    if (bytes[this.at] !== LOWER_E && bytes[this.at] !== UPPER_E) return 0;
    this.at++;
    const sign = this.sign();
    const start = this.at;
    let value = 0;
    while (bytes[this.at] >= ZERO && bytes[this.at] <= ZERO + 9) {
      value = 10 * value + bytes[this.at++] - ZERO;
    }
    return this.at > start ? sign * value : NaN;
  }
}
