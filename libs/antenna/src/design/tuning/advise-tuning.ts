import { quantile } from '@coilbench/numerics';
import { Problem, type Warning } from '@coilbench/problem';
import { reflectionOf, returnLossOf, type Sweep } from '@coilbench/rf';
import type { Advice } from '../../schema/result';
import type { AnalysisSettings } from '../../schema/settings';
import { stockWarning } from '../design-warnings';
import { goalOf, type Goal } from '../goal';
import { shelvesOf } from '../shelf';
import { chooseCapacitors } from '../stock-capacitors';
import { capacitorRoots, mismatchOf, solveTank, type Capacitors, type Tank } from '../tank';
import { changedBy, realParts, tankOfBoard, unitOf, type BuiltBoard } from './built-board';
import { BOARD_MODEL, carrierImpedance } from './curves';
import { fitResponse, type ResponseFit } from './fit-response';
import { expectationsOf, likeliestC1 } from './impedance-level';
import { readingsOf, type TuningReadings } from './readings';
import { partsWarning, poorFitWarning, secondStepWarning } from './tuning-warnings';
import { summaryOf } from './wording';

/** An RMS distance in Γ beyond which the sweep is of something else. */
const HOPELESS_RESIDUAL = 0.05;

/** From one sweep of a built board and its nominal C1 and C2: what to change them to. */
export function adviseTuning(
  sweep: Sweep,
  settings: AnalysisSettings,
): { advice: Advice; warnings: Warning[] } {
  const from = nominalOf(settings);
  const goal = goalOf(settings);
  const readings = readingsOf(sweep, goal.frequency);
  const { response, residual, outliers } = fitBoard(readings, settings, goal);
  const expected = expectationsOf(from, settings, goal);
  const level = likeliestC1(response, expected, goal);
  const board: BuiltBoard = { ...response, carrier: goal.frequency, unit: unitOf(goal), c1: level.mean };

  const tank = tankOfBoard(board, from, goal);
  const exact = solveTank(tank);
  if (!exact) throw beyondTuning(tank);
  const { c1, c2 } = chooseCapacitors(tank, exact, shelvesOf(settings.stock).capacitors, from);
  const impedance = carrierImpedance(changedBy(board, { c1: c1.value - from.c1, c2: c2.value - from.c2 }));
  const { x, noise } = readings;
  const unworded = {
    ...exact,
    from,
    stock: { c1, c2 },
    returnLossNow: returnLossOf(reflectionOf(carrierImpedance(board), goal.target)),
    predicted: {
      impedance,
      returnLoss: returnLossOf(reflectionOf(impedance, goal.target)),
      q: 1 / board.loss,
    },
    fit: {
      model: BOARD_MODEL,
      parameters: { ...board },
      residual,
      noise,
      points: x.length,
      outliers,
      start: x[0] * goal.frequency,
      stop: x[x.length - 1] * goal.frequency,
    },
  };
  const doubtful = tankOfBoard({ ...board, c1: level.mean + 2 * level.deviation }, from, goal);
  const warnings = [
    poorFitWarning(unworded.fit),
    partsWarning(realParts(response, board.c1, goal.omega, board.unit), expected, goal),
    secondStepWarning(mismatchOf(doubtful, exact.c1, exact.c2), settings.coil !== undefined),
    stockWarning(unworded.predicted),
  ].filter((warning) => warning !== undefined);
  return { advice: { ...unworded, summary: summaryOf(unworded, goal) }, warnings };
}

function nominalOf({ c1, c2 }: AnalysisSettings): Capacitors {
  if (c1 !== undefined && c2 !== undefined) return { c1, c2 };
  throw new Problem(
    'missing-parts',
    'Tuning needs the values of both C1 and C2 that are on the board. Give them per leg.',
  );
}

function fitBoard(readings: TuningReadings, { l0 }: AnalysisSettings, goal: Goal): ResponseFit {
  const fit = fitResponse(readings, l0 && (goal.omega * l0) / unitOf(goal));
  if (fit && fit.residual < HOPELESS_RESIDUAL + 2 * readings.noise && showsResonance(fit, readings))
    return fit;
  const { re, im } = readings;
  const deepest = quantile(
    re.map((real, i) => Math.hypot(real, im[i])),
    0.1,
  );
  throw new Problem(
    'not-a-matched-board',
    deepest > 0.9
      ? "The sweep reflects almost everything, like an open, a short or a bare coil, and shows no matching network. Connect the analyser to the driver's terminals of the built board, and check its solder joints."
      : 'The sweep does not show the resonance of a coil behind a matching network. Check what is connected and the calibration, take cards away, and widen the sweep if the board is far out of tune.',
  );
}

/** The tank must resonate in or near the sweep, and draw a loop that stands out of the noise. */
function showsResonance({ response, residual }: ResponseFit, { x }: TuningReadings): boolean {
  const { resonance, loss, coupling, susceptance, l0Reactance } = response;
  const at = Math.sqrt(resonance);
  // The tank adds a conductance of coupling·x²/loss at resonance, and |∂Γ/∂y| = 2/|1 + (1 + jX)·y|² without it.
  const sensitivity = 2 / ((1 - resonance * l0Reactance * susceptance) ** 2 + (at * susceptance) ** 2);
  const loop = (sensitivity * coupling * resonance) / loss;
  return at > 0.9 * x[0] && at < 1.1 * x[x.length - 1] && loss < 0.5 && loop > 0.05 + 5 * residual;
}

function beyondTuning(tank: Tank): Problem {
  const [{ c2 }] = capacitorRoots(tank);
  return new Problem(
    'no-match',
    c2 <= 0
      ? 'No change of C1 and C2 matches this board: it resonates too low even without C2. Use fewer turns, less damping or a larger L0.'
      : "No change of C1 and C2 matches this board: its filter and coil cannot reach the target resistance. Check the target and the board's L0, C0 and Rq, or design the network again.",
  );
}
