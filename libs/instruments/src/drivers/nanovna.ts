import { Problem } from '@coilbench/problem';
import { complex, sweepOf, type Sweep } from '@coilbench/rf';
import type { Driver, Segment } from '../driver';
import { overLine } from '../line/conversation';
import { garbled, noOwnCalibration, printable, wrongInstrument } from '../line/faults';
import { REPLY_MS, type Line } from '../line/line';
import { checkFrequencies, parseNumbers } from './text-values';

const PROMPT = 'ch> ';
const POINT_MS = 60;
const MAX_REPLY_LINES = 500;
const MASK = { frequency: 1, s11: 2, skipCalibration: 8, skipDelay: 16 };

export const nanovna: Driver = {
  name: 'nanovna',
  title: 'NanoVNA, -H, -H4',
  range: { start: 10e3, stop: 1.5e9 },
  // Some builds for the H4 take 401, but every firmware takes 101.
  maxPoints: 101,
  resolution: 1,
  offersOwnCalibration: true,
  usbId: '0483:5740',
  connect: overLine({ baudRate: 115200 }, async (line, { ownCalibration = false }) => {
    await findPrompt(line);
    const firmware = (await query(line, 'version'))?.[0];
    const info = (await query(line, 'info')) ?? [];
    if (/tinySA/i.test([firmware, ...info].join())) {
      throw wrongInstrument(line.device, 'a tinySA, which cannot measure reflection', 'Choose another port.');
    }
    const calibrated = (await query(line, 'cal'))?.join().includes("cal'ed") ?? false;
    if (ownCalibration && !calibrated) throw noOwnCalibration('NanoVNA');
    const mask = MASK.frequency | MASK.s11 | (ownCalibration ? 0 : MASK.skipCalibration | MASK.skipDelay);
    return {
      identity: {
        model: printable(/NanoVNA.*/i.exec(info[0] ?? '')?.[0] ?? 'NanoVNA'),
        firmware: firmware && printable(firmware),
        corrected: ownCalibration,
      },
      async prepare() {
        // Much firmware ignores the mask's bit for this without a word.
        if (!ownCalibration) await query(line, 'cal off');
      },
      sweep: (segment) => sweep(line, segment, lacksMask(firmware) ? undefined : mask),
      async restore() {
        if (calibrated && !ownCalibration) await query(line, 'cal on');
        await query(line, 'resume');
      },
    };
  }),
};

async function findPrompt(line: Line): Promise<void> {
  await line.drain(100);
  line.send('\r');
  if ((await line.readUntil(/ch> |^2$/)) === '2') {
    throw wrongInstrument(line.device, 'a NanoVNA V2 or a LiteVNA', 'Use the driver nanovna-v2.');
  }
}

/** The lines between the echo and the prompt; undefined if the firmware does not know the command. */
async function query(line: Line, command: string, wait = REPLY_MS): Promise<string[] | undefined> {
  line.send(`${command}\r`);
  // Looking for the echo skips a late banner and the rest of an abandoned reply.
  await line.readUntil(new RegExp(`${command} *\\r?\\n`), wait);
  const lines: string[] = [];
  for (let count = 0; count < MAX_REPLY_LINES; count++) {
    const text = await line.readUntil(/\n|ch> /, lines.length === 0 ? wait : REPLY_MS);
    const content = text.replace(PROMPT, '').trim();
    if (content !== '') lines.push(content);
    if (text.endsWith(PROMPT)) return lines[0] === `${command.split(' ')[0]}?` ? undefined : lines;
  }
  throw garbled(line.device, 'it has no end');
}

/** `scan` takes a mask from version 0.7.1. */
function lacksMask(firmware = ''): boolean {
  const [, major, minor, patch] = (/(\d+)\.(\d+)\.(\d+)/.exec(firmware) ?? []).map(Number);
  return major === 0 && (minor < 7 || (minor === 7 && patch < 1));
}

async function sweep(line: Line, segment: Segment, mask?: number): Promise<Sweep> {
  const rows = await scanRows(line, segment, mask);
  const values = rows.map((row) => parseNumbers(line, row.replaceAll(',', '.'), /\s+/, 3));
  if (values.length !== segment.points) {
    throw garbled(line.device, `it has ${values.length} points in place of ${segment.points}`);
  }
  const frequency = Float64Array.from(values, ([hertz]) => hertz);
  checkFrequencies(line, frequency, segment);
  return sweepOf(frequency, (_, i) => complex.of(values[i][1], values[i][2]));
}

/** Lines of `hertz re im`. */
async function scanRows(line: Line, { start, stop, points }: Segment, mask?: number): Promise<string[]> {
  const scan = `scan ${Math.round(start)} ${Math.round(stop)} ${points}`;
  const wait = REPLY_MS + POINT_MS * points;
  if (mask !== undefined) {
    const rows = await query(line, `${scan} ${mask}`, wait);
    if (rows?.length && !rows[0].startsWith('usage')) return rows;
  }
  const complaint = await query(line, scan, wait);
  if (complaint === undefined) {
    throw new Problem('old-firmware', 'This NanoVNA has no "scan" command. Update it to 0.2.0 or later.');
  }
  if (complaint.length > 0) throw line.unexpected(complaint[0]);
  const frequencies = (await query(line, 'frequencies')) ?? [];
  // After a short scan, the end of both lists is stale.
  const data = ((await query(line, 'data 0')) ?? []).slice(0, points);
  return data.map((pair, i) => `${frequencies[i] ?? ''} ${pair}`);
}
