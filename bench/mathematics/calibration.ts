import { applyErrorTerms, linearGrid, solveErrorTerms, STANDARDS, type Sweep } from '@coilbench/rf';
import {
  coilDevice,
  errorBoxOf,
  PRESET_COIL,
  simulateSweep,
  STANDARD_DEVICES,
  type Device,
} from '@coilbench/simulation';
import { printTable } from '../table';
import { bestSeconds, milliseconds, runPython } from '../timing';

interface Peer {
  version: string;
  seconds: number;
  re: number[];
  im: number[];
}

export function printCalibration(points: number): void {
  const measure = (device: Device, count = points): Sweep =>
    simulateSweep(device, linearGrid(20e6, 200e6, count), { errorBox: errorBoxOf(1), noise: 0.001 });
  const [short, open, load] = STANDARDS.map((name) => measure(STANDARD_DEVICES[name]));
  const [raw, offGrid] = [points, points - 1].map((count) => measure(coilDevice(PRESET_COIL), count));
  const calibrate = (sweep: Sweep): Sweep => applyErrorTerms(solveErrorTerms({ short, open, load }), sweep);

  const peer = runPython<Peer>('bench/mathematics/calibration.py', [], { short, open, load, raw });
  const seconds = bestSeconds(() => calibrate(raw));
  const { re, im } = calibrate(raw);
  const difference = Math.max(...re.map((value, i) => Math.hypot(value - peer.re[i], im[i] - peer.im[i])));
  printTable(`Solving and applying a calibration: ${points} simulated points, CPU time.`, [
    {
      Coilbench: milliseconds(seconds),
      [`scikit-rf ${peer.version}`]: milliseconds(peer.seconds),
      'Times faster': (peer.seconds / seconds).toFixed(0),
      'Largest difference': difference.toExponential(1),
      'Coilbench, on another grid': milliseconds(bestSeconds(() => calibrate(offGrid))),
    },
  ]);
}
