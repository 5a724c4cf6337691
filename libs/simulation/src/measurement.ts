import { seededRandom, type Random } from '@coilbench/numerics';
import { complex, reflectionOf, sweepOf, type Complex, type Sweep } from '@coilbench/rf';
import { angular, type Device } from './device';

const { add, divide, multiply, of, polar, subtract } = complex;

/** An instrument's systematic error: its raw reading of a true reflection at a frequency. */
export type ErrorBox = (reflection: Complex, frequency: number) => Complex;

export interface SweepOptions {
  /** Without one, the sweep is as a calibrated instrument gives it. */
  readonly errorBox?: ErrorBox;
  /** The standard deviation of the real part of each reading, and of the imaginary part. */
  readonly noise?: number;
  /** The chance of each point being thrown off by 0.02 to 0.5. */
  readonly spikeRate?: number;
  /** How many of the first points are thrown off, as on a miniVNA PRO. */
  readonly leadingSpikes?: number;
  /** A seed, or a generator to draw from. Default: seed 1. */
  readonly random?: number | Random;
}

/** The smooth errors of a cheap bridge and its cable. The same seed gives the same instrument. */
export function errorBoxOf(seed: number): ErrorBox {
  const random = seededRandom(seed);
  const term = (least: number, most: number, longestDelay: number): ((frequency: number) => Complex) => {
    const size = random.uniform(least, most);
    const phase = random.uniform(-0.5, 0.5);
    const delay = random.uniform(0.3, 1) * longestDelay;
    return (frequency) => polar(size / Math.hypot(1, frequency / 2e9), phase - angular(frequency) * delay);
  };
  const directivity = term(0.02, 0.08, 1e-9);
  const sourceMatch = term(0.04, 0.12, 1.5e-9);
  const tracking = term(0.7, 0.85, 3e-9);
  // M = directivity + tracking·Γ/(1 − sourceMatch·Γ)
  return (reflection, frequency) =>
    add(
      directivity(frequency),
      divide(
        multiply(tracking(frequency), reflection),
        subtract(of(1), multiply(sourceMatch(frequency), reflection)),
      ),
    );
}

/** What an analyser reads from the device at the given frequencies. */
export function simulateSweep(device: Device, frequency: Float64Array, options: SweepOptions = {}): Sweep {
  const { errorBox, noise = 0, spikeRate = 0, leadingSpikes = 0, random: source = 1 } = options;
  const random = typeof source === 'number' ? seededRandom(source) : source;
  return sweepOf(frequency, (hertz, i) => {
    // The circuits divide by the frequency, so 0 Hz is taken as 1 mHz.
    const reflection = reflectionOf(device(Math.max(hertz, 1e-3)));
    let reading = errorBox ? errorBox(reflection, hertz) : reflection;
    if (noise > 0) reading = add(reading, of(random.normal(0, noise), random.normal(0, noise)));
    const isSpike = i < leadingSpikes || (spikeRate > 0 && random.uniform() < spikeRate);
    return isSpike
      ? add(reading, polar(random.logUniform(0.02, 0.5), random.uniform(0, 2 * Math.PI)))
      : reading;
  });
}
