import { Problem } from '@coilbench/problem';
import { complex, type Complex } from '@coilbench/rf';

export const RADIANS_PER_DEGREE = Math.PI / 180;

export function fromMagnitude(magnitude: number, degrees: number, line: number): Complex {
  if (magnitude < 0) {
    throw new Problem(
      'negative-magnitude',
      `Line ${line} has the magnitude ${magnitude}, which cannot be negative. The values are probably decibels, or real and imaginary parts: correct the header or the choice of columns.`,
    );
  }
  return complex.polar(magnitude, degrees * RADIANS_PER_DEGREE);
}

export function fromDecibels(decibels: number, degrees: number): Complex {
  return complex.polar(10 ** (decibels / 20), degrees * RADIANS_PER_DEGREE);
}
