import { abs, divide, of, type Complex } from './complex';

export const REFERENCE_IMPEDANCE = 50;

/** Γ = (Z − Z0)/(Z + Z0) */
export function reflectionOf(impedance: Complex, reference = REFERENCE_IMPEDANCE): Complex {
  return divide(of(impedance.re - reference, impedance.im), of(impedance.re + reference, impedance.im));
}

/** Z = Z0(1 + Γ)/(1 − Γ). An exact open gives 10¹⁵ Ω, so that no infinity or NaN spreads. */
export function impedanceOf({ re, im }: Complex, reference = REFERENCE_IMPEDANCE): Complex {
  const denominator = (1 - re) ** 2 + im * im;
  if (denominator < 1e-26) return of(1e15);
  return of((reference * (1 - re * re - im * im)) / denominator, (2 * reference * im) / denominator);
}

/** −20·log10|Γ| in dB: positive for a passive device, and at most 200 dB. */
export function returnLossOf(reflection: Complex): number {
  return -20 * Math.log10(Math.max(abs(reflection), 1e-10));
}
