import { complex, type Complex, type Sweep } from '@coilbench/rf';
import { startsBand } from './breaks';
import { nearestIndex, valueAt } from './plot-model';

/**
 * Linear in Γ between two points, which holds in a deep dip, where decibels would be far off.
 * There is none outside the sweep or between two of its bands.
 */
export function reflectionAt({ frequency: x, re, im }: Sweep, hertz: number): Complex | undefined {
  const near = nearestIndex(x, hertz);
  if (x[near] !== hertz && startsBand(x, hertz > x[near] ? near + 1 : near)) return undefined;
  const [real, imaginary] = [re, im].map((y) => valueAt({ x, y }, hertz));
  return real === undefined || imaginary === undefined ? undefined : complex.of(real, imaginary);
}
