import type { Span } from '@coilbench/rf';
import type { Shape } from '../fitting/curve';
import { uncertaintiesOf, type CurveFit } from '../fitting/fit-curve';
import type { Survey } from '../survey';
import { findMatches, followMatch, mismatchOf } from './best-match';
import { boardQ } from './board-curve';
import type { Dip } from './dips';
import { fitBoard } from './fit-board';
import { circleQ, fitCircle } from './fit-circle';

export interface MatchedFit {
  readonly fit: CurveFit;
  readonly span: Span;
  /** The frequencies of its dips, deepest first. */
  readonly matches: readonly number[];
  readonly unloadedQ: number;
  readonly uncertainty: { frequency: number; unloadedQ: number } | undefined;
}

/** In Γ: a curve this close is taken as right. */
const CLOSE_MISFIT = 0.004;
/** The relative uncertainty of Q up to which a sweep tells the parts of a board apart. */
const SURE_Q = 0.02;

/** The matching circuit where the sweep bears it out, and else the plain resonance circle. */
export function fitMatched(survey: Survey, dip: Dip, target: number): MatchedFit | undefined {
  const boardFit = fitBoard(survey, dip);
  const board = boardFit && describe(boardFit, boardQ, target);
  if (board && misfitOf(board) < CLOSE_MISFIT && doubtOf(board) < SURE_Q) return board;
  const circle = describe(fitCircle(survey, dip), circleQ, target);
  if (!board || !circle) return board ?? circle;
  // The circle has a narrower span to follow, so it must do so clearly better, or be the surer of two that fit.
  if (misfitOf(board) < CLOSE_MISFIT) {
    return misfitOf(circle) <= misfitOf(board) && doubtOf(circle) < doubtOf(board) ? circle : board;
  }
  return misfitOf(circle) < misfitOf(board) / 2 ? circle : board;
}

const misfitOf = ({ fit }: MatchedFit): number => fit.residuals.misfit;
const doubtOf = ({ uncertainty, unloadedQ }: MatchedFit): number =>
  (uncertainty?.unloadedQ ?? Infinity) / unloadedQ;

function describe<Name extends string>(
  fit: CurveFit<Name>,
  qOf: (shape: Shape<Name>, frequency: number) => number,
  target: number,
): MatchedFit | undefined {
  const { frequency } = fit.sweep;
  const span = { start: frequency[0], stop: frequency[frequency.length - 1] };
  const matches = findMatches(mismatchOf(fit, target), span);
  if (matches.length === 0) return undefined;
  const unloadedQ = qOf(fit, matches[0]);
  if (!(unloadedQ > 1 && unloadedQ < 1e6)) return undefined;
  const deviations = uncertaintiesOf(fit, (shape) => {
    const match = followMatch(mismatchOf(shape, target), matches[0]);
    return [match, qOf(shape, match)];
  });
  const uncertainty = deviations && { frequency: deviations[0], unloadedQ: deviations[1] };
  return { fit, span, matches, unloadedQ, uncertainty };
}
