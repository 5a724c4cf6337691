import { codeOf, Problem } from '@coilbench/problem';
import { sliceSweep, type Sweep } from '@coilbench/rf';
import type { Driver, Segment } from '../driver';
import { overLine } from '../line/conversation';
import { wrongInstrument } from '../line/faults';
import type { Line } from '../line/line';
import { MINIVNA_MAX_POINTS, readSamples, readVersion, sendFields, SETTLE_MS } from './minivna-protocol';

const USUAL_CLOCK = 520e6;
const TICKS_PER_MEGAHERTZ = new Map([
  [USUAL_CLOCK, 8259552],
  [500e6, 8589934],
]);
/** A Bluetooth link carries nothing for up to four seconds after the port opens. */
const VERSION_ATTEMPTS = 5;
const MISCOUNTED = ['instrument-silent', 'instrument-short-reply', 'instrument-garbled'];

export const minivnaPro: Driver = {
  name: 'minivna-pro',
  title: 'miniVNA PRO',
  range: { start: 100e3, stop: 200e6 },
  maxPoints: MINIVNA_MAX_POINTS,
  resolution: 1,
  connect: overLine({ baudRate: 115200 }, async (line, { clock = USUAL_CLOCK }) => {
    const ticksPerMegahertz = TICKS_PER_MEGAHERTZ.get(clock);
    if (!ticksPerMegahertz) {
      throw new Problem('bad-clock', 'A miniVNA PRO has a clock of 520 MHz or 500 MHz: see its underside.');
    }
    const firmware = await readVersion(line, VERSION_ATTEMPTS);
    if (firmware && /^(FW Tiny|PRO2) /.test(firmware)) {
      throw wrongInstrument(line.device, `not a miniVNA PRO but "${firmware}"`, 'Choose its own driver.');
    }
    let pointMultiple = 1;
    return {
      identity: { model: 'miniVNA PRO', firmware, corrected: false },
      async sweep(segment, onPoints) {
        const attempt = (): Promise<Sweep> =>
          sweep(line, segment, ticksPerMegahertz, pointMultiple, onPoints);
        try {
          return await attempt();
        } catch (error) {
          // The version's format is not documented, so it only decides whether a second try is worth making.
          const mayNeedHundreds =
            isBeforeVersion23(firmware) && pointMultiple === 1 && segment.points % 100 > 0;
          if (!mayNeedHundreds || !MISCOUNTED.includes(codeOf(error) ?? '')) throw error;
          pointMultiple = 100;
          await line.drain(4 * SETTLE_MS);
          return attempt();
        }
      },
      async restore() {
        sendFields(line, 2, 0, 0, 0, 3, 0, 0); // generator off
        await line.drain(SETTLE_MS);
      },
    };
  }),
};

function isBeforeVersion23(firmware = ''): boolean {
  const [, major, minor] = (/(\d+)\.(\d+)/.exec(firmware) ?? []).map(Number);
  return major < 2 || (major === 2 && minor < 3);
}

async function sweep(
  line: Line,
  { start, stop, points }: Segment,
  ticksPerMegahertz: number,
  pointMultiple: number,
  onPoints: (done: number) => void,
): Promise<Sweep> {
  const ticksOf = (hertz: number): number => Math.round((hertz * ticksPerMegahertz) / 1e6);
  const first = ticksOf(start);
  const step = ticksOf(Math.floor((stop - start) / (points - 1)));
  const length = Math.ceil(points / pointMultiple) * pointMultiple;
  const frequency = Float64Array.from({ length }, (_, i) => ((first + i * step) / ticksPerMegahertz) * 1e6);
  sendFields(line, 1, first, 0, length, step);
  const samples = await readSamples(line, frequency, 2, (done) => onPoints(Math.min(done, points)));
  return sliceSweep(samples, frequency[0], frequency[points - 1]);
}
