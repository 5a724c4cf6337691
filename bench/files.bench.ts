import { readSweepFile, writeSweepCsv, writeTouchstone } from '@coilbench/formats';
import { linearGrid, MAX_SWEEP_POINTS, type Sweep } from '@coilbench/rf';
import { coilDevice, errorBoxOf, PRESET_COIL, simulateSweep, type Device } from '@coilbench/simulation';
import { readFileSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { inScratchFolder } from './system';
import { printTable } from './table';
import { bestSeconds, milliseconds, runPython } from './timing';

const POINTS = 1200;

interface Peer {
  version: string;
  read: number;
  readShort: number;
}

export async function run(): Promise<void> {
  await inScratchFolder(besideScikitRf);
  growth();
}

async function besideScikitRf(folder: string): Promise<void> {
  const path = (name: string): string => join(folder, `${name}.s1p`);
  const read = (name: string): Sweep => readSweepFile(readFileSync(path(name)), path(name)).sweep;
  const coil = measure(coilDevice(PRESET_COIL), POINTS);

  await writeFile(path('raw'), writeTouchstone(coil));
  await writeFile(path('nine-digits'), writeTouchstone(rounded(coil)));

  const peer = runPython<Peer>('bench/files/scikit-rf.py', [folder]);

  const row = (task: string, name: string, theirs: number): Record<string, string> => {
    const ours = bestSeconds(() => read(name));
    return {
      Task: task,
      Coilbench: milliseconds(ours),
      [`scikit-rf ${peer.version}`]: milliseconds(theirs),
      'Times faster': (theirs / ours).toFixed(1),
    };
  };
  printTable(`Processor time on ${POINTS} simulated points.`, [
    row('Read Touchstone, 9 decimals', 'nine-digits', peer.readShort),
    row('Read Touchstone, 17 digits', 'raw', peer.read),
  ]);
}

function growth(): void {
  const rows = [POINTS, 20_001, MAX_SWEEP_POINTS].map((points) => {
    const sweep = measure(coilDevice(PRESET_COIL), points);
    const cost = (text: string): string => {
      const bytes = new TextEncoder().encode(text);
      return `${((1e6 * bestSeconds(() => readSweepFile(bytes, 'sweep'), 3)) / points).toFixed(2)} µs`;
    };
    return {
      Points: String(points),
      Touchstone: cost(writeTouchstone(sweep)),
      CSV: cost(writeSweepCsv(sweep)),
    };
  });
  printTable('Time to read one point.', rows);
}

function measure(device: Device, points: number): Sweep {
  return simulateSweep(device, linearGrid(20e6, 200e6, points), {
    errorBox: errorBoxOf(1),
    noise: 0.001,
    random: points,
  });
}

/** As a NanoVNA writes it. */
function rounded({ frequency, re, im }: Sweep): Sweep {
  const nine = (value: number): number => Number(value.toFixed(9));
  return { frequency: frequency.map(Math.round), re: re.map(nine), im: im.map(nine) };
}
