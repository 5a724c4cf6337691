import { copyOf, zeros } from './arrays';
import { fitLeastSquares, type FitOptions, type Model, type Solution } from './least-squares';
import { median } from './order-statistics';

export interface RobustOptions extends FitOptions {
  /** The scatter is never taken as less than this, so that exact data has no outliers. Default 1e-6. */
  readonly leastScatter?: number;
}

export interface RobustSolution extends Solution {
  /** For each residual, from 1 down to 0 for an outlier. */
  readonly trust: Float64Array;
  /** The standard deviation of one residual, going by their median. */
  readonly scatter: number;
  /** How many points were given no weight. */
  readonly outliers: number;
}

/** In standard deviations: full weight up to the first, none beyond the second. */
const TRUSTED = 3.5;
const REJECTED = 7;
const MOST_ROUNDS = 6;

/**
 * Least squares that shrugs off spikes, for residuals that come in pairs: the real and imaginary part of one point.
 * Points are weighted by their distance from the model, and the fit is repeated until the weights settle.
 */
export function fitRobustly(
  model: Model,
  start: ArrayLike<number>,
  options: RobustOptions = {},
): RobustSolution {
  const trust = zeros(model.size).fill(1);
  const atStart = zeros(model.size);
  model.residuals(copyOf(start), atStart);
  reweigh(atStart, trust, options, gentleTrust);
  for (let round = 1; ; round++) {
    const weights = copyOf(trust);
    if (options.weights) for (let i = 0; i < weights.length; i++) weights[i] *= options.weights[i];
    const solution = fitLeastSquares(model, start, { ...options, weights });
    const { scatter, outliers, change } = reweigh(solution.residuals, trust, options, firmTrust);
    const isSettled = !(change > 0.25) && (round > 1 || outliers === 0);
    if (isSettled || round === MOST_ROUNDS) return Object.assign(solution, { trust, scatter, outliers });
    start = solution.parameters;
  }
}

/** Huber's weight. A start may miss a whole stretch of good points, which must keep some pull. */
function gentleTrust(deviations: number): number {
  return deviations <= TRUSTED ? 1 : TRUSTED / deviations || 0;
}

function firmTrust(deviations: number): number {
  const excess = (deviations - TRUSTED) / (REJECTED - TRUSTED);
  return excess <= 0 ? 1 : excess < 1 ? (1 - excess * excess) ** 2 : 0;
}

function reweigh(
  residuals: Float64Array,
  trust: Float64Array,
  { weights, leastScatter = 1e-6 }: RobustOptions,
  trustIn: (deviations: number) => number,
): { scatter: number; outliers: number; change: number } {
  const distances = zeros(residuals.length / 2);
  for (let i = 0; i < distances.length; i++) {
    distances[i] = Math.sqrt((residuals[2 * i] ** 2 + residuals[2 * i + 1] ** 2) * (weights?.[2 * i] ?? 1));
  }
  // The median distance of a round Gaussian from its centre is σ·√(ln 4).
  const scatter = median(distances) / Math.sqrt(Math.log(4));
  const unit = Math.max(scatter, leastScatter);
  let outliers = 0;
  let change = 0;
  for (let i = 0; i < distances.length; i++) {
    const share = trustIn(distances[i] / unit);
    change = Math.max(change, Math.abs(share - trust[2 * i]));
    trust[2 * i] = trust[2 * i + 1] = share;
    if (share === 0) outliers++;
  }
  return { scatter, outliers, change };
}
