import { linearGrid } from '@coilbench/rf';
import { splitAt, type Board, type Firmware } from './firmware';

export interface E5061bVariant {
  /** Without this, queries of settings get no reply. */
  tellsSettings: boolean;
}

const MAX_POINTS = 1601;
const SWITCH_VALUES: Partial<Record<string, string>> = { ON: '1', OFF: '0' };

export function e5061b(board: Board, { tellsSettings }: E5061bVariant): Firmware {
  const settings: Record<string, string> = {
    ':CALC1:PAR1:DEF': 'S21',
    ':SENS1:SWE:TYPE': 'LOG',
    ':SENS1:FREQ:STAR': '+1.00000000000E+005',
    ':SENS1:FREQ:STOP': '+3.00000000000E+009',
    ':SENS1:SWE:POIN': '+201',
    ':SENS1:CORR:STAT': '1',
    ':FORM:DATA': 'REAL',
    ':INIT1:CONT': '1',
    ':TRIG:SOUR': 'INT',
  };
  let frequencies: number[] = [];
  let values: number[] = [];
  const list = (numbers: number[]): string =>
    `${numbers.map((value) => `${value < 0 ? '' : '+'}${value.toExponential(11).toUpperCase()}`).join(',')}\n`;

  function trigger(): void {
    const wanted = {
      ':CALC1:PAR1:DEF': 'S11',
      ':SENS1:SWE:TYPE': 'LIN',
      ':FORM:DATA': 'ASC',
      ':TRIG:SOUR': 'BUS',
    };
    if (Object.entries(wanted).some(([name, value]) => settings[name] !== value)) return;
    const [start, stop, points] = ['FREQ:STAR', 'FREQ:STOP', 'SWE:POIN'].map((name) =>
      Number(settings[`:SENS1:${name}`]),
    );
    frequencies = [...linearGrid(start, stop, Math.min(points, MAX_POINTS))];
    values = frequencies
      .map((hertz) => (settings[':SENS1:CORR:STAT'] === '1' ? board.corrected(hertz) : board.raw(hertz)))
      .flatMap(({ re, im }) => [re, im]);
  }

  const receive = splitAt(/\n/, (text) => {
    const [header, value] = text.trim().split(' ');
    const queried = header.replace(/\?$/, '');
    if (header === '*IDN?') board.send('Keysight Technologies,E5061B,EMULATED,B.05.00\n');
    else if (header === '*OPC?') board.send('+1\n');
    else if (header === ':TRIG:SING') trigger();
    else if (header === ':SENS1:FREQ:DATA?') board.send(list(frequencies));
    else if (header === ':CALC1:DATA:SDAT?') board.sendSweep(list(values), frequencies.length);
    else if (Object.hasOwn(settings, header)) settings[header] = SWITCH_VALUES[value] ?? value;
    else if (tellsSettings && Object.hasOwn(settings, queried)) board.send(`${settings[queried]}\n`);
  });
  return { receive, settings };
}
