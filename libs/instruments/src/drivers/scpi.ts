import { complex, sweepOf, type Sweep } from '@coilbench/rf';
import type { Driver, Segment } from '../driver';
import { overLine } from '../line/conversation';
import { noOwnCalibration, printable } from '../line/faults';
import { REPLY_MS, type Line } from '../line/line';
import { checkFrequencies, parseNumbers } from './text-values';

const POINT_MS = 15;
const CORRECTION = ':SENS1:CORR:STAT';
const TRIGGER_SOURCE = ':TRIG:SOUR';
/** Everything that a sweep changes, in the order in which it is put back. */
const SETTINGS = [
  ':CALC1:PAR1:DEF',
  ':SENS1:SWE:TYPE',
  ':SENS1:FREQ:STAR',
  ':SENS1:FREQ:STOP',
  ':SENS1:SWE:POIN',
  ':FORM:DATA',
  ':INIT1:CONT',
  CORRECTION,
  TRIGGER_SOURCE,
];
/** What to go back to on an instrument that does not tell. */
const USUAL_VALUES: Partial<Record<string, string>> = { [CORRECTION]: 'ON', [TRIGGER_SOURCE]: 'INT' };

export const scpi: Driver = {
  name: 'scpi',
  title: 'Keysight E5061B',
  range: { start: 5, stop: 3e9 },
  maxPoints: 1601,
  resolution: 1,
  offersOwnCalibration: true,
  connect: overLine({ tcpPort: 5025, baudRate: 115200 }, async (line, { ownCalibration = false }) => {
    await line.drain(50);
    const identification = await query(line, '*IDN?');
    const [, model, , firmware] = identification.split(',').map((field) => printable(field.trim()));
    if (!model || /[^ -~]/.test(identification)) throw line.unexpected(identification);
    const found = await readSettings(line, identification);
    if (ownCalibration && !/^(\+?1|ON)$/i.test(found.get(CORRECTION) ?? '')) throw noOwnCalibration(model);
    return {
      identity: { model, firmware, corrected: ownCalibration },
      async prepare() {
        send(line, ':CALC1:PAR1:DEF S11', ':CALC1:PAR1:SEL', ':SENS1:SWE:TYPE LIN', ':FORM:DATA ASC');
        if (!ownCalibration) send(line, `${CORRECTION} OFF`);
        send(line, ':INIT1:CONT ON', `${TRIGGER_SOURCE} BUS`);
        await query(line, '*IDN?');
      },
      sweep: (segment) => sweep(line, segment),
      async restore() {
        for (const setting of SETTINGS) {
          const value = found.get(setting) ?? USUAL_VALUES[setting];
          if (value !== undefined) send(line, `${setting} ${value}`);
        }
        await query(line, '*IDN?');
      },
    };
  }),
};

function send(line: Line, ...commands: string[]): void {
  for (const command of commands) line.send(`${command}\n`);
}

async function readLine(line: Line, wait = REPLY_MS): Promise<string> {
  return (await line.readUntil(/\n/, wait)).trim();
}

function query(line: Line, command: string, wait?: number): Promise<string> {
  send(line, command);
  return readLine(line, wait);
}

/** An unknown query gets no reply at all, so each is followed by one whose answer is known. */
async function readSettings(line: Line, identification: string): Promise<Map<string, string>> {
  const found = new Map<string, string>();
  for (const setting of SETTINGS) {
    send(line, `${setting}?`);
    const reply = await query(line, '*IDN?');
    if (reply === identification) continue;
    const marker = await readLine(line);
    if (marker !== identification) throw line.unexpected(marker);
    if (/^[\w.+-]+$/.test(reply)) found.set(setting, reply);
  }
  return found;
}

async function sweep(line: Line, segment: Segment): Promise<Sweep> {
  const { start, stop, points } = segment;
  send(
    line,
    `:SENS1:FREQ:STAR ${Math.round(start)}`,
    `:SENS1:FREQ:STOP ${Math.round(stop)}`,
    `:SENS1:SWE:POIN ${points}`,
    ':TRIG:SING',
  );
  const complete = await query(line, '*OPC?', 2 * REPLY_MS + POINT_MS * points);
  if (Number(complete) !== 1) throw line.unexpected(complete);
  const readNumbers = async (command: string, count: number): Promise<number[]> =>
    parseNumbers(line, await query(line, command), /\s*,\s*/, count);
  const frequency = Float64Array.from(await readNumbers(':SENS1:FREQ:DATA?', points));
  checkFrequencies(line, frequency, segment);
  const values = await readNumbers(':CALC1:DATA:SDAT?', 2 * points);
  return sweepOf(frequency, (_, i) => complex.of(values[2 * i], values[2 * i + 1]));
}
