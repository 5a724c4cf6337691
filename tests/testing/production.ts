import { writeTouchstone } from '@coilbench/formats';
import { seededRandom } from '@coilbench/numerics';
import { linearGrid } from '@coilbench/rf';
import { simulateSweep, type Device } from '@coilbench/simulation';

export const SMALLEST_PLAN =
  'kind: matched\nlimits:\n  resonance.frequency: { min: 13.41 MHz, max: 13.71 MHz }\n';

export function touchstoneOf(device: Device, seed = 1) {
  return writeTouchstone(simulateSweep(device, linearGrid(12e6, 15e6, 151), { noise: 2e-4, random: seed }));
}

/** A series resonator of 48 Ω with an unloaded Q of 25, whose best match is exactly at `resonance`. */
export function resonatorFile(resonance: number, seed = 1) {
  return touchstoneOf((f) => ({ re: 48, im: 48 * 25 * (f / resonance - resonance / f) }), seed);
}

export const SIGMA = 15e3;

/** 60 resonances, of which the last 30 creep up by `sigmas`. */
export function lotOf60(seed: number, sigmas: number) {
  const random = seededRandom(seed);
  return Array.from(
    { length: 60 },
    (_, i) => 13.56e6 + SIGMA * (random.normal(0, 1) + (sigmas * Math.max(i - 29, 0)) / 30),
  );
}
