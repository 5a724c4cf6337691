import { Problem } from '@coilbench/problem';
import { complex, linearGrid, reflectionOf, sweepOf, type Complex, type Sweep } from '@coilbench/rf';
import type { Driver, Segment } from '../driver';
import { overLine } from '../line/conversation';
import { shortReply } from '../line/faults';
import { optional, REPLY_MS, type Line } from '../line/line';
import { checkFrequencies, parseNumbers } from './text-values';

const RANGE = { start: 60e3, stop: 30e6 };
/** The later board, which spells its name with a dot, also sweeps beyond its rated range. */
const EXTENDED_RANGE = { start: 60e3, stop: 170e6 };
const VERSION_ATTEMPTS = 4;
const VERSION_MS = 1000;
const UNMEASURED = /[+-]?(nan|inf)/gi;

export const aa30Zero: Driver = {
  name: 'aa30-zero',
  title: 'RigExpert AA-30.ZERO',
  range: RANGE,
  // The firmware's limit is not documented; the maker's own example has 101 points.
  maxPoints: 101,
  resolution: 2,
  offersOwnCalibration: true,
  connect: overLine({ baudRate: 38400 }, async (line) => {
    const [, separator, firmware] = await readVersion(line);
    return {
      // It reports impedance after a factory calibration that cannot be switched off.
      identity: { model: 'AA-30.ZERO', firmware, corrected: true },
      range: separator === '.' ? EXTENDED_RANGE : RANGE,
      async prepare() {
        line.send('ON\r');
        await optional(readReply(line));
      },
      sweep: (segment, onPoints) => sweep(line, segment, onPoints),
      async restore() {
        line.send('\r'); // any character ends a sweep that is still running
        await line.drain(100);
        await command(line, 'OFF');
      },
    };
  }),
};

/** An Arduino bridge restarts when the port opens, and may lose or garble the first replies. */
async function readVersion(line: Line): Promise<string[]> {
  for (let attempt = 1; ; attempt++) {
    await line.drain(100);
    line.send('VER\r');
    try {
      const reply = await readReply(line, VERSION_MS);
      const version = /AA-30([ .])ZERO +(\d+)/i.exec(reply);
      if (!version) throw line.unexpected(reply);
      await line.drain(50);
      return version;
    } catch (error) {
      if (attempt === VERSION_ATTEMPTS || !(error instanceof Problem)) throw error;
    }
  }
}

async function readReply(line: Line, wait = REPLY_MS): Promise<string> {
  return (await line.readUntil(/\S[ \t]*[\r\n]/, wait)).trim();
}

async function command(line: Line, text: string): Promise<void> {
  line.send(`${text}\r`);
  await expectOk(line);
}

async function expectOk(line: Line): Promise<void> {
  const reply = await readReply(line);
  if (reply !== 'OK') throw line.unexpected(reply);
  // The line's end may still be on its way, and a character sent before it would abort the command.
  await line.drain(20);
}

async function sweep(
  line: Line,
  { start, stop, points }: Segment,
  onPoints: (done: number) => void,
): Promise<Sweep> {
  const [centre, span] = [Math.round((start + stop) / 2), Math.round(stop - start)];
  await command(line, `FQ${centre}`);
  await command(line, `SW${span}`);
  line.send(`FRX${points - 1}\r`);
  const asked = { start: centre - span / 2, stop: centre + span / 2, points };
  const frequency = linearGrid(asked.start, asked.stop, points);
  const readings: Complex[] = [];
  for (let i = 0; i < points; i++) {
    const reply = await readReply(line);
    if (reply === 'OK') throw shortReply(line.device);
    const numeric = reply.replace(UNMEASURED, '0');
    const [megahertz, resistance, reactance] = parseNumbers(line, numeric, /\s*,\s*/, 3);
    // The printed frequency may have few decimals: it counts only where it differs by more than its last digit.
    const lastDigit = 1e6 / 10 ** (/^\d*\.(\d+)/.exec(reply)?.[1].length ?? 0);
    if (Math.abs(megahertz * 1e6 - frequency[i]) > lastDigit) frequency[i] = megahertz * 1e6;
    readings.push(numeric === reply ? reflectionOf(complex.of(resistance, reactance)) : complex.of(NaN, NaN));
    onPoints(i + 1);
  }
  await expectOk(line);
  checkFrequencies(line, frequency, asked);
  return sweepOf(frequency, (_, i) => readings[i]);
}
