import { readSweepFile, writeSweepCsv, writeTouchstone } from '@coilbench/formats';
import { linearGrid, MAX_SWEEP_POINTS, type Sweep } from '@coilbench/rf';
import { coilDevice, errorBoxOf, PRESET_COIL, simulateSweep, type Device } from '@coilbench/simulation';
import { readFileSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { inScratchFolder } from './system';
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

  const row = (task: string, work: () => unknown, theirs: number): void => {
    const ours = bestSeconds(work);
    console.log(
      `| ${task} | ${milliseconds(ours)} | ${milliseconds(theirs)} | ${(theirs / ours).toFixed(1)} |`,
    );
  };
  console.log(
    `| ${POINTS} simulated points, CPU time | Coilbench | scikit-rf ${peer.version} | Times faster |\n|---|---|---|---|`,
  );

  row('Read Touchstone, 9 decimals', () => read('nine-digits'), peer.readShort);
  row('Read Touchstone, 17 digits', () => read('raw'), peer.read);

  console.log();
}

function growth(): void {
  console.log('| Points | Touchstone, µs a point | CSV, µs a point |\n|---|---|---|');
  for (const points of [POINTS, 20_001, MAX_SWEEP_POINTS]) {
    const sweep = measure(coilDevice(PRESET_COIL), points);
    const costs = [writeTouchstone(sweep), writeSweepCsv(sweep)].map((text) => {
      const bytes = new TextEncoder().encode(text);
      return ((1e6 * bestSeconds(() => readSweepFile(bytes, 'sweep'), 3)) / points).toFixed(2);
    });
    console.log(`| ${points} | ${costs.join(' | ')} |`);
  }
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
