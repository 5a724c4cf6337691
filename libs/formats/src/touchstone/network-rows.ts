import { Problem } from '@coilbench/problem';
import { checkPointCount, MAX_SWEEP_POINTS } from '@coilbench/rf';
import { cutOff } from '../text/cut-off';
import { excerpt, notANumber, type Line, type Position } from '../text/lines';
import { parseNumber } from '../text/numbers';
import type { Keywords } from './header';
import { readPlainRows } from './plain-rows';

const ONE_PORT_WIDTH = 3;
const TRIANGLE_WIDTH = 7;
const TWO_PORT_WIDTH = 9;
const NOISE_WIDTH = 5;

/** Collects the data lines of a Touchstone file into rows of a frequency and its pairs of numbers. */
export class NetworkRows {
  /** Row after row, `width` numbers each. */
  readonly values: number[] = [];
  readonly lineNumbers: number[] = [];
  width = 0;
  /** A row of nothing but `0 0`, which some programs append. */
  strayZeroLine?: number;
  private missing = 0;
  private inNoiseData = false;
  private commaLine?: Line;
  private hasPoints = false;

  constructor(
    private readonly keywords: Keywords,
    private readonly portsByName: number | undefined,
  ) {}

  add(line: Line): void {
    const numbers = this.numbersOn(line);
    if (this.width === 0) this.width = this.widthFor(numbers.length, line);
    if (this.missing === 0) {
      if (this.isBeyondData(numbers, line)) return;
      checkPointCount(this.lineNumbers.push(line.number));
      this.missing = this.width;
    } else if (!this.keywords.version2 && numbers.length % 2 === 1) {
      // A continued row holds whole pairs, so this line starts a row and the one above is short.
      throw this.wrongWidth(this.width - this.missing);
    }
    if (numbers.length > this.missing) {
      throw this.wrongWidth(this.missing === this.width ? numbers.length : this.width - this.missing);
    }
    for (const value of numbers) this.values.push(value);
    this.missing -= numbers.length;
  }

  get isAfterFirstRow(): boolean {
    return this.lineNumbers.length === 1 && this.missing === 0;
  }

  /** Takes as many plain rows as follow a position, and returns the position after them. */
  addPlainRows(text: string, { offset, number }: Position): Position {
    const rest = text.slice(offset);
    const { rows, characters } = readPlainRows(rest, this.width, MAX_SWEEP_POINTS, this.values);
    for (let row = 0; row < rows; row++) this.lineNumbers.push(number + row);
    checkPointCount(this.lineNumbers.length);
    this.hasPoints ||= rest.slice(0, characters).includes('.');
    return { offset: offset + characters, number: number + rows };
  }

  finish(): void {
    if (this.missing > 0) {
      throw cutOff(
        `its last row, line ${this.lineNumbers.at(-1)}, has ${this.width - this.missing} of ${this.width} numbers`,
      );
    }
    if (this.commaLine && this.hasPoints) {
      throw new Problem(
        'ambiguous-number',
        `The comma in ${excerpt(this.commaLine.text)} on line ${this.commaLine.number} could mark decimals or thousands, as other numbers have points. Write all numbers with a decimal point only.`,
      );
    }
  }

  private numbersOn(line: Line): number[] {
    const { text } = line;
    this.hasPoints ||= text.includes('.');
    // Number() alone would also take 0x10 and Infinity.
    const plain = /[^\d\s.eE+-]/.test(text) ? [NaN] : text.split(/\s+/).map(Number);
    if (!plain.includes(NaN)) return plain;
    const commasSeparate = /,\s/.test(text) || !/[\s;]/.test(text);
    const words = text.match(commasSeparate ? /[^\s,;]+/g : /[^\s;]+/g) ?? [];
    return words.map((word) => this.unusualNumber(word, line));
  }

  private unusualNumber(word: string, line: Line): number {
    if (/^[+-]?nan$/i.test(word)) return NaN;
    if (/^[+-]?[1-9]\d{0,2},\d{3}$/.test(word)) this.commaLine ??= { number: line.number, text: word };
    const value = parseNumber(
      word.replace(/^([^,.]*),([^,.]*)$/, '$1.$2').replace(/d(?=[+-]?\d)/i, 'e'),
      '.',
    );
    if (Number.isNaN(value)) throw notANumber(line.number, word);
    return value;
  }

  /** Files are often misnamed, so a full first row counts for more than the extension. */
  private widthFor(numbers: number, line: Line): number {
    const { ports, triangular } = this.keywords;
    if ((ports ?? this.portsByName ?? 1) > 2) {
      throw new Problem(
        'too-many-ports',
        `The file has ${ports ?? this.portsByName} ports. Export the antenna's port alone, as .s1p.`,
      );
    }
    if (ports !== undefined)
      return ports === 1 ? ONE_PORT_WIDTH : triangular ? TRIANGLE_WIDTH : TWO_PORT_WIDTH;
    if (numbers === ONE_PORT_WIDTH || numbers === TWO_PORT_WIDTH) return numbers;
    if (numbers === 2 || numbers > TWO_PORT_WIDTH) {
      throw new Problem(
        'bad-row',
        `Line ${line.number} has ${numbers} numbers, where a frequency with magnitude and phase makes 3 (or 9 for two ports). The file is cut off, or is not a complex sweep. Export it again as .s1p.`,
      );
    }
    return this.portsByName === 2 ? TWO_PORT_WIDTH : ONE_PORT_WIDTH;
  }

  private isBeyondData(numbers: readonly number[], line: Line): boolean {
    if (this.values.length === 0) return false;
    if (numbers[0] === 0 && numbers.length > 1 && numbers.every((value) => value === 0)) {
      this.strayZeroLine = line.number;
      return true;
    }
    if (this.width !== TWO_PORT_WIDTH || numbers.length !== NOISE_WIDTH) return false;
    // Noise rows start again at a frequency no higher than the last.
    this.inNoiseData ||=
      !this.keywords.version2 && numbers[0] <= this.values[this.values.length - this.width];
    return this.inNoiseData;
  }

  private wrongWidth(found: number): Problem {
    return new Problem(
      'bad-row',
      `Line ${this.lineNumbers.at(-1)} has ${found} numbers where ${this.width} belong. Correct or remove that line, or export the file again.`,
    );
  }
}
