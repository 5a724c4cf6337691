import { complex, impedanceOf, pointAt, reflectionOf, sliceSweep, sweepOf, type Sweep } from '@coilbench/rf';
import { siScale, valuesOf } from '../fitting/curve';
import { deviationOf, fitCurve, sketchCurve, type CurveFit, type Guess } from '../fitting/fit-curve';
import { fitRational } from '../fitting/rational';
import { thin, type Focus } from '../fitting/thin';
import { FEWEST_POINTS } from '../screening';
import { lowEnd, quantileOver, sliceSurvey, type Survey } from '../survey';
import { COIL_CURVE, type CoilParameter } from './coil-curve';
import { equivalentCoil } from './equivalent-coil';
import { indexPastPeak } from './self-resonance';

export type CoilFit = CurveFit<CoilParameter>;

/** Less than this is a piece of wire. */
const LEAST_INDUCTANCE = 15e-9;
/** ω²LC of the lead and the coil's capacitance. Near 1 they resonate at the carrier, as a card does with its loop. */
const MOST_LEAD_TUNING = 0.3;
const SKETCH_POINTS = 32;
/** In ln f: the values at the carrier rest on about this much of the sweep. */
const FOCUS_WIDTH = 0.6;

/**
 * The coil that follows the sweep best below any `overtones`, however badly.
 * Undefined where the sweep has no inductance.
 */
export function fitCoil(survey: Survey, carrier: number, overtones: readonly Focus[]): CoilFit | undefined {
  const { sweep, smooth, noise } = lumpedPart(survey, carrier, overtones);
  const focus = { frequency: carrier, width: FOCUS_WIDTH };
  const points = thin(settledPart(smooth), { ...focus, width: 2 }, SKETCH_POINTS);
  const guess = guessCoil(points, carrier, startsAtFiftyOhms(smooth) ? 1 : 0);
  return guess && fitCurve(sketchCurve(guess, points, noise), sweep, focus);
}

/** Whether the curve is a coil's. Bent far enough, it also follows a capacitor, a wire or a card on a loop. */
export function isWinding(fit: CoilFit): boolean {
  const { inductance, resistance } = equivalentCoil(fit);
  const winding = valuesOf(fit);
  const q = (2 * Math.PI * fit.reference * inductance) / Math.abs(resistance);
  const isSeen = deviationOf(fit, 'inductance') < winding.inductance / 3;
  const hasShortLead = winding.leadInductance * winding.capacitance < MOST_LEAD_TUNING;
  return isSeen && hasShortLead && q > 1 && inductance > LEAST_INDUCTANCE;
}

/** Well above its first resonance a real coil has further ones, which say nothing about the carrier. */
function lumpedPart(survey: Survey, carrier: number, overtones: readonly Focus[]): Survey {
  const { frequency } = survey.smooth;
  const peak = frequency[indexPastPeak(survey.smooth) ?? frequency.length - 1];
  const usual = Math.max(Math.min(1.5 * peak, 20 * carrier), Math.min(2.2 * peak, 2.5 * carrier));
  const clear = Math.min(...overtones.map((overtone) => 0.65 * overtone.frequency));
  const enough = frequency[Math.min(FEWEST_POINTS, frequency.length) - 1];
  return sliceSurvey(survey, 0, Math.max(Math.min(usual, clear), 1.1 * carrier, enough));
}

/** The first points are often spikes. As Γ moves fast there, they may pass for good, and a sketch would bend to them. */
function settledPart(sweep: Sweep): Sweep {
  const skipped = Math.min(Math.floor(sweep.frequency.length / 12), 5);
  return sliceSweep(sweep, sweep.frequency[skipped], Infinity);
}

/** As a coil does that is wired from one port to the other. */
function startsAtFiftyOhms(sweep: Sweep): boolean {
  const start = lowEnd(sweep);
  const resistance = (fraction: number): number =>
    quantileOver(start, fraction, (re, im) => impedanceOf(complex.of(re, im), 1).re);
  return resistance(0.25) > 0.85 && resistance(0.75) < 1.4 && quantileOver(start, 0.5, (re) => re) < 0.95;
}

function guessCoil(
  points: Sweep,
  reference: number,
  portResistance: number,
): Guess<CoilParameter> | undefined {
  const bare = sweepOf(points.frequency, (_, i) =>
    reflectionOf(complex.subtract(impedanceOf(pointAt(points, i), 1), complex.of(portResistance)), 1),
  );
  // z = (R + sL)/(1 + s(RC + LG) + s²LC)
  const rational = fitRational(bare, reference, { numerator: [0, 1], denominator: [0, 1, 2] }, 4);
  if (!rational) return undefined;
  const [resistance, inductance, damping, product] = rational.coefficients;
  if (!(inductance > 0)) return undefined;
  const capacitance = Math.max(product / inductance, 0);
  const loss = Math.max(Math.abs(resistance + damping * inductance), inductance / 150);
  const nanohenry = 1e-9 / siScale('H', reference);
  const nanosecond = 1e-9 / siScale('s', reference);
  const lossTerm = (share: number, spread: number): { start: number; usual: number; deviation: number } => ({
    start: share * loss,
    usual: share * loss,
    deviation: spread * loss,
  });
  return {
    curve: COIL_CURVE,
    reference,
    unknowns: {
      inductance: { start: inductance, min: inductance / 100, max: 100 * inductance },
      capacitance: { start: capacitance, min: 0, isGlobal: true },
      dcResistance: lossTerm(0.3, 0.6),
      skinResistance: lossTerm(0.4, 0.5),
      linearResistance: lossTerm(0.1, 0.2),
      proximityResistance: lossTerm(0.05, 0.15),
      internalReactance: { ...lossTerm(0.3, 0.5), isGlobal: true },
      thinKnee: lossTerm(0.05, 0.2),
      thickKnee: lossTerm(0.05, 0.5),
      dielectricLoss: { start: 0, usual: 0.01 * capacitance, deviation: 0.015 * capacitance + 1e-6 },

      leadResistance: {
        start: portResistance,
        usual: portResistance,
        deviation: portResistance ? 0.02 : 0.002,
      },
      // A winding whose capacitance is spread along it acts as if part of its inductance were a lead.
      leadInductance: {
        start: 0,
        usual: 5 * nanohenry,
        deviation: 15 * nanohenry + 0.01 * inductance,
        isGlobal: true,
      },
      delay: { start: 0, deviation: 0.2 * nanosecond, isGlobal: true },
    },
  };
}
