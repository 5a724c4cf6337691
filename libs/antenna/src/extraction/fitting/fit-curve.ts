import { fitRobustly, propagate, type RobustOptions, type RobustSolution } from '@coilbench/numerics';
import type { Sweep } from '@coilbench/rf';
import type { Fit } from '../../schema/result';
import { CurveModel, namesOf, storedParameters, type Curve, type Shape } from './curve';
import { condense, residualsOf, type Bins, type Residuals } from './residuals';
import type { Focus } from './thin';

/** A parameter to be found. With a `deviation`, it is drawn towards `usual` (default 0) where the sweep says little. */
export interface Unknown {
  readonly start: number;
  readonly usual?: number;
  readonly deviation?: number;
  readonly min?: number;
  readonly max?: number;
}

export interface Guess<Name extends string> {
  readonly curve: Curve<Name>;
  readonly reference: number;
  readonly unknowns: Readonly<Record<Name, Unknown>>;
}

/** A curve through a few points, good enough to tell the spikes among the rest. */
export interface Sketch<Name extends string> extends Shape<Name> {
  readonly guess: Guess<Name>;
  readonly scatter: number;
}

export interface CurveFit<Name extends string = string> extends Shape<Name> {
  readonly sweep: Sweep;
  readonly residuals: Residuals;
  readonly covariance: Float64Array | undefined;
}

/** Finer than any analyser. Without a floor, exact data would leave the priors no weight. */
const LEAST_NOISE = 2e-6;
/** Points this close to the curve are never outliers, however well the rest fit. */
const LEAST_SCATTER = 1e-3;
/** How many bins the width of the focus is split into. */
const BINS_PER_WIDTH = 12;

export function sketchCurve<Name extends string>(
  guess: Guess<Name>,
  points: Sweep,
  noise: number,
): Sketch<Name> {
  const { curve, reference } = guess;
  const start = namesOf(curve).map((name) => guess.unknowns[name].start);
  // Firm priors keep the first steps, which are long, among plausible curves.
  const options = { ...constraintsOf(guess, Math.max(noise, LEAST_SCATTER / 4)), tolerance: 1e-2 };
  const { parameters, scatter } = fitRobustly(new CurveModel(curve, reference, points), start, options);
  return { curve, reference, parameters, guess, scatter: Number.isNaN(scatter) ? Infinity : scatter };
}

/** Fits all the points. Where the curve cannot follow them everywhere, it follows those at the focus. */
export function fitCurve<Name extends string>(
  sketch: Sketch<Name>,
  sweep: Sweep,
  focus: Focus,
): CurveFit<Name> {
  const { curve, reference, guess } = sketch;
  const first = residualsOf(sketch, sweep);
  const noise = Math.max(first.noise, LEAST_NOISE);
  const bins = condense(sketch, sweep, first, focus.width / BINS_PER_WIDTH);
  const model = new CurveModel(curve, reference, bins);
  const solve = (start: Float64Array, misfit: number): RobustSolution =>
    fitRobustly(model, start, {
      ...constraintsOf(guess, noise),
      weights: weightsOf(bins, focus, misfit / noise),
      tolerance: 2e-4,
    });
  let solution = solve(sketch.parameters, 0);
  const residuals = residualsOf({ curve, reference, parameters: solution.parameters }, sweep);
  if (residuals.misfit > 0) solution = solve(solution.parameters, residuals.misfit);
  const variance = Math.max(solution.scatter, noise) ** 2;
  const covariance = solution.covariance()?.map((entry) => entry * variance);
  return { curve, reference, parameters: solution.parameters, sweep, residuals, covariance };
}

function constraintsOf<Name extends string>({ curve, unknowns }: Guess<Name>, noise: number): RobustOptions {
  const all = namesOf(curve).map((name) => unknowns[name]);
  return {
    lower: all.map(({ min }) => min ?? -Infinity),
    upper: all.map(({ max }) => max ?? Infinity),
    prior: {
      mean: all.map(({ usual }) => usual ?? 0),
      deviation: all.map(({ deviation }) => deviation ?? Infinity),
      noise,
    },
    leastScatter: LEAST_SCATTER,
    maxIterations: 30,
  };
}

/** Noise over variance. The curve's own error counts as variance that grows with the distance from the focus. */
function weightsOf({ frequency, counts }: Bins, focus: Focus, misfitToNoise: number): Float64Array {
  const weights = new Float64Array(2 * frequency.length);
  for (let i = 0; i < frequency.length; i++) {
    const distance = Math.log(frequency[i] / focus.frequency) / focus.width;
    weights[2 * i] = weights[2 * i + 1] = 1 / (1 / counts[i] + misfitToNoise ** 2 * (0.01 + distance ** 4));
  }
  return weights;
}

/** The standard uncertainty of each quantity that follows from the curve; undefined where the sweep leaves any open. */
export function uncertaintiesOf<Name extends string>(
  { curve, reference, parameters, covariance }: CurveFit<Name>,
  derive: (shape: Shape<Name>) => readonly number[],
): number[] | undefined {
  if (!covariance) return undefined;
  const deviations = propagate(
    (varied) => derive({ curve, reference, parameters: varied }),
    parameters,
    covariance,
  );
  return deviations.every(Number.isFinite) ? deviations : undefined;
}

export function storedFit(fit: CurveFit): Fit {
  const { frequency } = fit.sweep;
  const { distance, noise, spikes } = fit.residuals;
  return {
    model: fit.curve.name,
    parameters: storedParameters(fit),
    residual: distance,
    noise,
    points: frequency.length - spikes,
    outliers: spikes,
    start: frequency[0],
    stop: frequency[frequency.length - 1],
  };
}
