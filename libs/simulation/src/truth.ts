import { findMinimum } from '@coilbench/numerics';
import { complex, linearGrid, reflectionOf, returnLossOf, type Complex } from '@coilbench/rf';
import { angular, NFC_CARRIER, shunted, type Device } from './device';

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

export type TrueCoil = Record<'inductance' | 'resistance' | 'capacitance' | 'selfResonance' | 'q', number>;

/**
 * The plain R, L and C with the coil's impedance at 13.56 MHz, found by search: those that come nearest to both its
 * self-resonance, which must lie higher, and its inductance at a quarter of that frequency.
 */
export function trueCoil(coil: Device): TrueCoil {
  let selfResonance = NFC_CARRIER;
  for (const step of [1.02, 1.0005, 1.00001]) while (coil(selfResonance * step).im > 0) selfResonance *= step;
  const winding = (capacitance: number, frequency = NFC_CARRIER): Complex =>
    shunted(coil(frequency), complex.of(0, -angular(frequency) * capacitance));
  const inductanceWith = (capacitance: number, frequency = NFC_CARRIER): number =>
    winding(capacitance, frequency).im / angular(frequency);
  const susceptance = complex.inverse(coil(NFC_CARRIER)).im;
  const resonant = susceptance / (angular(NFC_CARRIER) * (1 - (selfResonance / NFC_CARRIER) ** 2));
  const low = inductanceWith(resonant, NFC_CARRIER / 4);
  const errorWith = (capacitance: number): number => {
    const inductance = inductanceWith(capacitance);
    return Math.hypot(
      Math.log(inductance / low),
      Math.log(angular(selfResonance) * Math.sqrt(inductance * capacitance)),
    );
  };
  const capacitance = findMinimum(errorWith, 0.8 * resonant, 1.2 * resonant);
  const { re, im } = winding(capacitance);
  return { inductance: inductanceWith(capacitance), resistance: re, capacitance, selfResonance, q: im / re };
}
