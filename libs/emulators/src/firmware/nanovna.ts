import { linearGrid, type Complex } from '@coilbench/rf';
import { splitAt, type Board, type Firmware } from './firmware';

export interface NanovnaVariant {
  version: string;
  /** Left out for early firmware, which has no `info`. */
  boardName?: string;
  /** The bits of `scan`'s mask that the firmware knows; 0 if it takes no mask. */
  maskBits: number;
  maxPoints: number;
  decimalComma?: boolean;
}

const PROMPT = 'ch> ';
const DISPLAYED_POINTS = 101;

export function nanovna(board: Board, variant: NanovnaVariant): Firmware {
  const settings = { calibration: true, paused: false };
  let frequencies: number[] = [];
  const data = new Array<Complex>(DISPLAYED_POINTS).fill({ re: 0.5, im: 0.5 });
  const pair = ({ re, im }: Complex): string =>
    `${re.toFixed(9)} ${im.toFixed(9)}`.replaceAll('.', variant.decimalComma ? ',' : '.');

  function scan(numbers: number[]): string[] {
    const [start, stop, points = DISPLAYED_POINTS, requestedMask = 0] = numbers;
    if (numbers.length > (variant.maskBits ? 4 : 3)) return ['usage: scan {start(Hz)} {stop(Hz)} [points]'];
    if (!(start > 0 && start <= stop)) return ['frequency range is invalid'];
    if (!(points >= 2 && points <= variant.maxPoints))
      return [`sweep points exceeds range ${variant.maxPoints}`];
    const mask = requestedMask & variant.maskBits;
    const corrected = settings.calibration && !(mask & 8);
    settings.paused = true;
    frequencies = Array.from(linearGrid(start, stop, points), Math.round);
    frequencies.forEach((hertz, i) => (data[i] = corrected ? board.corrected(hertz) : board.raw(hertz)));
    if (!(mask & 3)) return [];
    return frequencies.map(
      (hertz, i) => `${mask & 1 ? `${hertz} ` : ''}${mask & 2 ? `${pair(data[i])} ` : ''}`,
    );
  }

  function run(name: string, words: string[]): string[] {
    if (name === '') return [];
    if (name === 'version') return [variant.version];
    if (name === 'info' && variant.boardName) return [`Board: ${variant.boardName}`, 'Emulated'];
    if (name === 'scan') return scan(words.map(Number));
    if (name === 'frequencies') return frequencies.map(String);
    if (name === 'data') return data.map(pair);
    if (name === 'cal' && words.length === 0)
      return [`load open short ${settings.calibration ? "cal'ed " : ''}`];
    if (name === 'cal') settings.calibration = words[0] === 'on';
    else if (name === 'pause' || name === 'resume') settings.paused = name === 'pause';
    else return [`${name}?`];
    return [];
  }

  board.send(`\r\nNanoVNA Shell\r\n${PROMPT}`);
  const receive = splitAt(/\r/, (text) => {
    const command = text.replaceAll('\n', '');
    const [name, ...words] = command.trim().split(/ +/);
    const lines = run(name, words);
    const reply = lines.map((line) => `${line}\r\n`).join('') + PROMPT;
    board.send(`${command}\r\n`);
    if (['scan', 'data'].includes(name) && lines.length > 1) board.sendSweep(reply, lines.length);
    else board.send(reply);
  });
  return { receive, settings };
}
