import { impedanceOf, linearGrid } from '@coilbench/rf';
import { splitAt, type Board, type Firmware } from './firmware';

export interface Aa30Variant {
  version: string;
  /** Behind an Arduino bridge, the first reply is garbled; and every so many points one reads as `nan`. */
  nanEvery?: number;
}

export function aa30Zero(board: Board, { version, nanEvery }: Aa30Variant): Firmware {
  const settings = { generator: false };
  const sweep = { FQ: 15e6, SW: 0 };
  let garbleNext = nanEvery !== undefined;
  let measured = 0;

  function point(hertz: number): string {
    const { re, im } = impedanceOf(board.corrected(hertz));
    const values =
      ++measured % (nanEvery ?? Infinity) === 0 ? 'nan,nan' : `${re.toFixed(3)},${im.toFixed(3)}`;
    return `${(hertz / 1e6).toFixed(6)},${values}\r\n`;
  }

  const interpret = splitAt(/[\r\n]/, (text) => {
    if (text === '') return;
    const [, name, digits] = /^([A-Z]+)(\d*)$/.exec(text.toUpperCase()) ?? [];
    if (name === 'VER') {
      board.send(Buffer.from(`${garbleNext ? `\xf8\x00${version.slice(3)}` : version}\r\n`, 'latin1'));
      garbleNext = false;
      return;
    }
    if (name === 'FRX') {
      settings.generator = true;
      const grid = linearGrid(sweep.FQ - sweep.SW / 2, sweep.FQ + sweep.SW / 2, Number(digits) + 1);
      return board.sendSweep(`${Array.from(grid, point).join('')}OK\r\n`, grid.length);
    }
    if (name === 'FQ' || name === 'SW') sweep[name] = Number(digits);
    else if (name === 'ON' || name === 'OFF') settings.generator = name === 'ON';
    else return board.send('ERROR\r\n');
    board.send('OK\r\n');
  });
  return {
    settings,
    receive(bytes) {
      board.abortSending();
      interpret(bytes);
    },
  };
}
