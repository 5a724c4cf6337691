import { findMinimum } from '@coilbench/numerics';
import { complex, linearGrid, reflectionOf, returnLossOf } from '@coilbench/rf';
import { NFC_CARRIER, type Device } from './device';

// What a device really does, to hold results against.

export function trueReturnLoss(device: Device, target = 50, frequency = NFC_CARRIER): number {
  return returnLossOf(reflectionOf(device(frequency), target));
}

/** Q = (ω·dX/dω + X)/(2·Re Z) of a coil with a resistance in series. */
export function trueDampedQ(coil: Device, resistance: number, frequency = NFC_CARRIER): number {
  const { re, im } = coil(frequency);
  const slope = (coil(frequency * 1.00001).im - coil(frequency * 0.99999).im) / 2e-5;
  return (slope + im) / (2 * (re + resistance));
}

/** The frequency of the best match to 50 Ω between the bounds. */
export function trueBestMatch(device: Device, start: number, stop: number): number {
  const mismatch = (frequency: number): number => complex.norm(reflectionOf(device(frequency)));
  const grid = linearGrid(start, stop, 1001);
  const values = grid.map(mismatch);
  const best = values.indexOf(Math.min(...values));
  return findMinimum(mismatch, grid[Math.max(best - 1, 0)], grid[Math.min(best + 1, grid.length - 1)]);
}
