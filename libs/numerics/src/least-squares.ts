import { copyOf, zeros } from './arrays';
import { invertPositive, solveInPlace } from './linear';

/** What is fitted. Scale the parameters to be near 1 in size, or take their logarithms. */
export interface Model {
  /** How many residuals there are. */
  readonly size: number;
  /** Fills in model minus data. */
  residuals(parameters: Float64Array, residuals: Float64Array): void;
  /** Fills in ∂residual[i]/∂parameter[k] at `k·size + i`. Without it, forward differences are taken. */
  jacobian?(parameters: Float64Array, jacobian: Float64Array): void;
}

export interface FitOptions {
  readonly lower?: ArrayLike<number>;
  /** A parameter whose bounds are equal is held there. */
  readonly upper?: ArrayLike<number>;
  /** One for each residual; multiplies its square. */
  readonly weights?: Float64Array;
  /** What is known beforehand (an infinite deviation for nothing), against residuals that scatter by `noise`. */
  readonly prior?: {
    readonly mean: ArrayLike<number>;
    readonly deviation: ArrayLike<number>;
    readonly noise: number;
  };
  /** The fit ends once a step lowers the cost by less than this fraction. Default 1e-8. */
  readonly tolerance?: number;
  /** Default 60. */
  readonly maxIterations?: number;
}

export interface Solution {
  readonly parameters: Float64Array;
  readonly residuals: Float64Array;
  /** The weighted sum of squares, with the prior's share. Not finite where the model failed at the start. */
  readonly cost: number;
  readonly converged: boolean;
  /** Of the parameters, row by row, for residuals of unit variance. Undefined where the data leaves one open. */
  covariance(): Float64Array | undefined;
}

const DIFFERENCE_STEP = 1e-7;
const LEAST_DAMPING = 1e-12;
const MOST_DAMPING = 1e8;

/** Levenberg-Marquardt with bounds. Nothing is allocated while it iterates. */
export function fitLeastSquares(model: Model, start: ArrayLike<number>, options: FitOptions = {}): Solution {
  const { tolerance = 1e-8, maxIterations = 60 } = options;
  const descent = new Descent(model, start, options);
  let converged = false;
  for (let i = 0; i < maxIterations && !converged && Number.isFinite(descent.cost); i++) {
    const before = descent.cost;
    descent.advance(tolerance);
    converged = before - descent.cost <= tolerance * before;
  }
  const { parameters, residuals, cost } = descent;
  return { parameters, residuals, cost, converged, covariance: () => descent.covariance() };
}

class Descent {
  parameters: Float64Array;
  residuals: Float64Array;
  cost: number;
  private damping = 1e-6;
  private trial: Float64Array;
  private trialResiduals: Float64Array;
  private readonly count: number;
  private readonly lower: Float64Array;
  private readonly upper: Float64Array;
  private readonly priorMean: Float64Array;
  private readonly priorWeight: Float64Array;
  private readonly weights: Float64Array;
  private readonly jacobian: Float64Array;
  private readonly weighted: Float64Array;
  private readonly normal: Float64Array;
  private readonly gradient: Float64Array;
  private readonly system: Float64Array;
  private readonly step: Float64Array;
  private readonly pinned: Uint8Array;

  constructor(
    private readonly model: Model,
    start: ArrayLike<number>,
    { lower, upper, weights, prior }: FitOptions,
  ) {
    const count = (this.count = start.length);
    this.lower = lower ? copyOf(lower) : zeros(count).fill(-Infinity);
    this.upper = upper ? copyOf(upper) : zeros(count).fill(Infinity);
    this.priorMean = prior ? copyOf(prior.mean) : zeros(count);
    this.priorWeight = zeros(count);
    this.parameters = zeros(count);
    for (let k = 0; k < count; k++) {
      if (prior) this.priorWeight[k] = (prior.noise / prior.deviation[k]) ** 2;
      this.parameters[k] = this.bounded(k, start[k]);
    }
    this.weights = weights ?? zeros(model.size).fill(1);
    this.residuals = zeros(model.size);
    this.trialResiduals = zeros(model.size);
    this.jacobian = zeros(model.size * count);
    this.weighted = zeros(model.size);
    this.normal = zeros(count * count);
    this.system = zeros(count * count);
    this.trial = zeros(count);
    this.gradient = zeros(count);
    this.step = zeros(count);
    this.pinned = new Uint8Array(count);
    this.cost = this.costAt(this.parameters, this.residuals);
  }

  /** Takes one step downhill, if there is one worth taking. */
  advance(tolerance: number): void {
    this.linearise();
    for (; this.damping < MOST_DAMPING; this.damping *= 10) {
      if (!this.proposeStep()) continue;
      const cost = this.costAt(this.trial, this.trialResiduals);
      if (cost < this.cost) {
        [this.parameters, this.trial] = [this.trial, this.parameters];
        [this.residuals, this.trialResiduals] = [this.trialResiduals, this.residuals];
        this.cost = cost;
        this.damping = Math.max(this.damping / 30, LEAST_DAMPING);
        return;
      }
      if (cost - this.cost <= tolerance * this.cost) return;
    }
  }

  /** (JᵀWJ)⁻¹ as of the last step. A parameter that merely rests on a bound still counts as uncertain. */
  covariance(): Float64Array | undefined {
    const { count, lower, upper, pinned } = this;
    for (let k = 0; k < count; k++) pinned[k] = Number(lower[k] === upper[k]);
    this.buildSystem(LEAST_DAMPING);
    const covariance = invertPositive(this.system);
    for (let k = 0; k < count; k++) if (covariance && pinned[k]) covariance[k * count + k] = 0;
    return covariance;
  }

  private bounded(k: number, value: number): number {
    return Math.min(Math.max(value, this.lower[k]), this.upper[k]);
  }

  private costAt(parameters: Float64Array, residuals: Float64Array): number {
    this.model.residuals(parameters, residuals);
    let cost = 0;
    for (let i = 0; i < residuals.length; i++) cost += this.weights[i] * residuals[i] * residuals[i];
    for (let k = 0; k < this.count; k++)
      cost += this.priorWeight[k] * (parameters[k] - this.priorMean[k]) ** 2;
    return cost;
  }

  /** Forms JᵀWJ and JᵀWr, with the prior's share. A parameter that is held needs neither. */
  private linearise(): void {
    const { model, count, jacobian, normal, parameters, weights, weighted, priorWeight, lower, upper } = this;
    if (model.jacobian) model.jacobian(parameters, jacobian);
    else this.differentiate();
    for (let row = 0; row < count; row++) {
      if (lower[row] === upper[row]) continue;
      const offset = row * weights.length;
      for (let i = 0; i < weights.length; i++) weighted[i] = weights[i] * jacobian[offset + i];
      for (let k = 0; k <= row; k++) {
        if (lower[k] === upper[k]) continue;
        normal[row * count + k] = normal[k * count + row] = dot(weighted, jacobian, k * weights.length);
      }
      normal[row * count + row] += priorWeight[row];
      this.gradient[row] =
        dot(weighted, this.residuals, 0) + priorWeight[row] * (parameters[row] - this.priorMean[row]);
    }
  }

  private differentiate(): void {
    const { model, parameters, trial, trialResiduals, residuals, jacobian } = this;
    for (let k = 0; k < this.count; k++) {
      if (this.lower[k] === this.upper[k]) continue;
      const change = DIFFERENCE_STEP * Math.max(Math.abs(parameters[k]), 1);
      trial.set(parameters);
      trial[k] += change;
      model.residuals(trial, trialResiduals);
      for (let i = 0; i < model.size; i++) {
        jacobian[k * model.size + i] = (trialResiduals[i] - residuals[i]) / change;
      }
    }
  }

  /** Solves for the damped step. A parameter that would cross a bound stops there, and the rest is solved again. */
  private proposeStep(): boolean {
    const { count, parameters, trial, step, pinned, gradient, normal } = this;
    trial.set(parameters);
    for (let k = 0; k < count; k++) {
      pinned[k] = Number(parameters[k] === (gradient[k] > 0 ? this.lower[k] : this.upper[k]));
    }
    for (;;) {
      this.buildSystem(this.damping);
      for (let row = 0; row < count; row++) {
        step[row] = -gradient[row];
        for (let k = 0; k < count; k++) {
          if (pinned[k]) step[row] -= normal[row * count + k] * (trial[k] - parameters[k]);
        }
      }
      if (!solveInPlace(this.system, step)) return false;
      const first = this.firstToCross();
      if (first < 0) break;
      trial[first] = this.bounded(first, parameters[first] + step[first]);
      pinned[first] = 1;
    }
    for (let k = 0; k < count; k++) if (!pinned[k]) trial[k] += step[k];
    return true;
  }

  private firstToCross(): number {
    const { parameters, step } = this;
    let first = -1;
    let earliest = Infinity;
    for (let k = 0; k < this.count; k++) {
      const wanted = parameters[k] + step[k];
      const allowed = this.bounded(k, wanted);
      const share = (allowed - parameters[k]) / step[k];
      if (this.pinned[k] || allowed === wanted || share >= earliest) continue;
      first = k;
      earliest = share;
    }
    return first;
  }

  private buildSystem(damping: number): void {
    const { count, pinned, system, normal } = this;
    for (let row = 0; row < count; row++) {
      for (let k = 0; k < count; k++) {
        system[row * count + k] = pinned[row] || pinned[k] ? 0 : normal[row * count + k];
      }
      const diagonal = row * count + row;
      system[diagonal] = pinned[row] ? 1 : normal[diagonal] * (1 + damping) + 1e-100;
    }
  }
}

/** Two sums run side by side, as each addition would otherwise wait for the last. */
function dot(a: Float64Array, b: Float64Array, offset: number): number {
  const last = a.length - 1;
  let even = 0;
  let odd = 0;
  let i = 0;
  for (; i < last; i += 2) {
    even += a[i] * b[offset + i];
    odd += a[i + 1] * b[offset + i + 1];
  }
  return even + odd + (i === last ? a[i] * b[offset + i] : 0);
}
