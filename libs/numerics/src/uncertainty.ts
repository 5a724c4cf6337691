import { copyOf } from './arrays';

/** The standard deviation of each quantity derived from the parameters, to first order: √(gᵀ·covariance·g). */
export function propagate(
  derive: (parameters: Float64Array) => readonly number[],
  parameters: Float64Array,
  covariance: Float64Array,
): number[] {
  const count = parameters.length;
  const values = derive(parameters);
  const varied = copyOf(parameters);
  const slopes: number[][] = [];
  for (let k = 0; k < count; k++) {
    const change = 1e-6 * Math.max(Math.abs(parameters[k]), 1);
    varied[k] += change;
    slopes.push(derive(varied).map((value, j) => (value - values[j]) / change));
    varied[k] = parameters[k];
  }
  return values.map((_, j) => {
    let variance = 0;
    for (let row = 0; row < count; row++) {
      for (let k = 0; k < count; k++) variance += slopes[row][j] * covariance[row * count + k] * slopes[k][j];
    }
    return Math.sqrt(Math.max(variance, 0));
  });
}
