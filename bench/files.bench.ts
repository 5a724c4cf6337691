import { readSweepFile, writeSweepCsv, writeTouchstone } from '@coilbench/formats';
import {
  applyErrorTerms,
  linearGrid,
  MAX_SWEEP_POINTS,
  solveErrorTerms,
  STANDARDS,
  type Sweep,
} from '@coilbench/rf';
import {
  coilDevice,
  errorBoxOf,
  PRESET_COIL,
  simulateSweep,
  STANDARD_DEVICES,
  type Device,
} from '@coilbench/simulation';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const POINTS = 1200;
const ROUNDS = 7;

interface Peer {
  version: string;
  calibrate: number;
  read: number;
  readShort: number;
  re: number[];
  im: number[];
}

export async function run(): Promise<void> {
  const folder = await mkdtemp(join(tmpdir(), 'coilbench-bench-'));
  try {
    await besideScikitRf(folder);
  } finally {
    await rm(folder, { recursive: true });
  }
  growth();
}

async function besideScikitRf(folder: string): Promise<void> {
  const path = (name: string): string => join(folder, `${name}.s1p`);
  const read = (name: string): Sweep => readSweepFile(readFileSync(path(name)), path(name)).sweep;
  const coil = measure(coilDevice(PRESET_COIL), POINTS);
  for (const name of STANDARDS)
    await writeFile(path(name), writeTouchstone(measure(STANDARD_DEVICES[name], POINTS)));
  await writeFile(path('raw'), writeTouchstone(coil));
  await writeFile(path('nine-digits'), writeTouchstone(rounded(coil)));

  const peer = runPeer(folder);
  const [short, open, load, raw] = [...STANDARDS, 'raw'].map(read);
  const calibrate = (sweep: Sweep): Sweep => applyErrorTerms(solveErrorTerms({ short, open, load }), sweep);
  const row = (task: string, work: () => unknown, theirs: number): void => {
    const ours = bestSeconds(work);
    console.log(
      `| ${task} | ${milliseconds(ours)} | ${milliseconds(theirs)} | ${(theirs / ours).toFixed(1)} |`,
    );
  };
  console.log(
    `| ${POINTS} simulated points, CPU time | Coilbench | scikit-rf ${peer.version} | Times faster |\n|---|---|---|---|`,
  );
  row('Solve and apply a calibration', () => calibrate(raw), peer.calibrate);
  row('Read Touchstone, 9 decimals', () => read('nine-digits'), peer.readShort);
  row('Read Touchstone, 17 digits', () => read('raw'), peer.read);

  const { re, im } = calibrate(raw);
  const difference = Math.max(...re.map((value, i) => Math.hypot(value - peer.re[i], im[i] - peer.im[i])));
  console.log(`\nThe two corrected sweeps differ by at most ${difference.toExponential(1)}.`);
  const offGrid = measure(coilDevice(PRESET_COIL), POINTS - 1);
  console.log(
    `Solving and applying with interpolation takes ${milliseconds(bestSeconds(() => calibrate(offGrid)))}.\n`,
  );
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

function runPeer(folder: string): Peer {
  // One thread, so that idle BLAS workers do not count against it.
  const env = { ...process.env, OMP_NUM_THREADS: '1', OPENBLAS_NUM_THREADS: '1' };
  const output = execFileSync('/usr/bin/python3', ['bench/files/scikit-rf.py', folder], {
    env,
    encoding: 'utf8',
  });
  // scikit-rf may print a remark about matplotlib first.
  return JSON.parse(output.slice(output.indexOf('{'))) as Peer;
}

/** The least CPU time of one call, over several rounds. */
function bestSeconds(work: () => unknown, rounds = ROUNDS): number {
  let best = Infinity;
  for (let round = 0; round < rounds; round++) {
    const start = cpuSeconds();
    let calls = 0;
    for (; cpuSeconds() - start < 0.1; calls++) work();
    best = Math.min(best, (cpuSeconds() - start) / calls);
  }
  return best;
}

function milliseconds(seconds: number): string {
  return `${(1e3 * seconds).toPrecision(3)} ms`;
}

function cpuSeconds(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}
