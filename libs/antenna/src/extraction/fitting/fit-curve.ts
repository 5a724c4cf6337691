import { fitRobustly, propagate, type RobustOptions } from '@coilbench/numerics';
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
  /** Belongs to the whole sweep, and stays as it is when the curve is drawn towards the focus. */
  readonly isGlobal?: boolean;
}

export function held(value: number): Unknown {
  return { start: value, min: value, max: value };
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
  readonly covariance?: Float64Array;
}

/** Finer than any analyser. Without a floor, exact data would leave the priors no weight. */
const LEAST_NOISE = 2e-6;
/** Points this close to the curve are never outliers, however well the rest fit. */
const LEAST_SCATTER = 1e-3;
/** How many bins the width of the focus is split into. */
const BINS_PER_WIDTH = 12;
/** A smooth misfit crosses the curve about this often, however many points there are. */
const INDEPENDENT_ERRORS = 8;

export function sketchCurve<Name extends string>(
  guess: Guess<Name>,
  points: Sweep,
  noise: number,
): Sketch<Name> {
  const { curve, reference } = guess;
  // Firm priors keep the first steps, which are long, among plausible curves.
  const options = { ...constraintsOf(guess, Math.max(noise, LEAST_SCATTER / 4)), tolerance: 1e-2 };
  const { parameters, scatter } = fitRobustly(
    new CurveModel(curve, reference, points),
    startOf(guess),
    options,
  );
  return { curve, reference, parameters, guess, scatter: Number.isNaN(scatter) ? Infinity : scatter };
}

/** Fits all the points. Where the curve cannot follow them everywhere, it follows those at the focus. */
export function fitCurve<Name extends string>(
  sketch: Sketch<Name>,
  sweep: Sweep,
  focus: Focus,
): CurveFit<Name> {
  const { guess } = sketch;
  const binsAbout = (shape: Shape, residuals: Residuals): Bins =>
    condense(shape, sweep, residuals, focus.width / BINS_PER_WIDTH);
  const rough = residualsOf(sketch, sweep);
  const first = fitBins(resumed(guess, sketch), binsAbout(sketch, rough), rough.noise, () => 0);
  const residuals = residualsOf(first, sweep);
  if (residuals.misfit === 0) return { ...first, sweep, residuals };

  // What the curve misses is an error too, which averaging does not lessen, and which matters most at the focus.
  const bins = binsAbout(first, residuals);
  const variance = (residuals.misfit ** 2 * bins.counts.length) / INDEPENDENT_ERRORS;
  const overall = fitBins(resumed(guess, first), bins, residuals.noise, () => variance);
  const local = fitBins(resumed(guess, overall, true), bins, residuals.noise, (frequency) => {
    const distance = Math.log(frequency / focus.frequency) / focus.width;
    return variance * (0.002 + distance ** 4);
  });
  const covariance =
    local.covariance && overall.covariance?.map((entry, k) => entry + (local.covariance?.[k] ?? 0));
  return { ...local, covariance, sweep, residuals: residualsOf(overall, sweep) };
}

function fitBins<Name extends string>(
  guess: Guess<Name>,
  bins: Bins,
  measuredNoise: number,
  modelVariance: (frequency: number) => number,
): Omit<CurveFit<Name>, 'sweep' | 'residuals'> {
  const { curve, reference } = guess;
  const noise = Math.max(measuredNoise, LEAST_NOISE);
  const weights = new Float64Array(2 * bins.counts.length);
  for (let i = 0; i < bins.counts.length; i++) {
    weights[2 * i] = weights[2 * i + 1] =
      1 / (1 / bins.counts[i] + modelVariance(bins.frequency[i]) / noise ** 2);
  }
  const options = { ...constraintsOf(guess, noise), weights, tolerance: 2e-4 };
  const solution = fitRobustly(new CurveModel(curve, reference, bins), startOf(guess), options);
  const variance = Math.max(solution.scatter, noise) ** 2;
  const covariance = solution.covariance()?.map((entry) => entry * variance);
  return { curve, reference, parameters: solution.parameters, covariance };
}

function startOf<Name extends string>({ curve, unknowns }: Guess<Name>): number[] {
  return namesOf(curve).map((name) => unknowns[name].start);
}

function resumed<Name extends string>(
  guess: Guess<Name>,
  { parameters }: Shape,
  holdsGlobal = false,
): Guess<Name> {
  const unknowns: Record<Name, Unknown> = { ...guess.unknowns };
  namesOf(guess.curve).forEach((name, k) => {
    const start = parameters[k];
    unknowns[name] = holdsGlobal && unknowns[name].isGlobal ? held(start) : { ...unknowns[name], start };
  });
  return { ...guess, unknowns };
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

/** The standard uncertainty of one parameter; infinite where the sweep leaves any open. */
export function deviationOf<Name extends string>({ curve, covariance }: CurveFit<Name>, name: Name): number {
  const names = namesOf(curve);
  return Math.sqrt(covariance?.[names.indexOf(name) * (names.length + 1)] ?? Infinity);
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
