import { multiply, polar } from './complex';
import { pointAt, sweepOf, type Sweep } from './sweep';

/** Takes out a 50 Ω lead with the given one-way delay in seconds: Γ′ = Γ·exp(2jωτ). */
export function extendPort(sweep: Sweep, delay: number): Sweep {
  if (delay === 0) return sweep;
  return sweepOf(sweep.frequency, (hertz, i) =>
    multiply(pointAt(sweep, i), polar(1, 4 * Math.PI * hertz * delay)),
  );
}
