import type { Warning } from '@coilbench/problem';
import {
  complex,
  impedanceOf,
  pointAt,
  reflectionOf,
  resample,
  returnLossOf,
  sliceSweep,
} from '@coilbench/rf';
import { formatNominal, formatQuantity } from '@coilbench/units';
import { adviseTuning, cardCapacitanceChange, targetResistance } from '../../design';
import type { AnalysisSettings } from '../../schema/settings';
import { orMatchError, type Findings } from '../findings';
import { fitWarnings } from '../fit-warnings';
import { reflectionAt, siScale, valuesOf, type Shape } from '../fitting/curve';
import { storedFit, uncertaintiesOf, type CurveFit } from '../fitting/fit-curve';
import { spanText } from '../screening';
import type { Survey } from '../survey';
import { mismatchOf, qAtLevel } from './best-match';
import type { CardFit, CardParameter } from './fit-card';
import type { MatchedFit } from './fit-matched';

const TOLERATED_MISFIT = 0.015;
/** As a fraction of the carrier. Cards are often tuned well above it, boards never. */
const FAR_FROM_CARRIER = 0.15;
/** In |Γ|: two dips this alike may swap places from one sweep to the next. */
const LIKE_DEPTH = 0.02;
const FEWEST_POINTS_IN_BAND = 3;
/** A sweep hardly tells the loop's capacitance from cable, and the choice moves a card's resonance by this times k². */
const COUPLING_DOUBT = 0.003;

/** Without a fit, only what holds at the carrier: a board far off tune still gets its advice. */
export function matchedFindings(
  survey: Survey,
  matched: MatchedFit | undefined,
  carrier: number,
  settings: AnalysisSettings,
): Findings {
  const target = targetResistance(settings);
  const found = matched ? resonanceOf(matched, carrier, target) : { warnings: [NO_DIP] };
  const atCarrier = carrierOf(survey, matched, carrier, target);
  const wantsAdvice = settings.c1 !== undefined || settings.c2 !== undefined;
  const tuning = wantsAdvice ? orMatchError(() => adviseTuning(survey.sweep, settings)) : { warnings: [] };
  const warnings = [...found.warnings, ...atCarrier.warnings, ...tuning.warnings];
  return { kind: 'matched', method: 'fit', ...found, ...atCarrier, ...tuning, warnings };
}

const NO_DIP: Warning = {
  code: 'no-resonance',
  message:
    'The best match lies outside the sweep, so there is no resonance or Q to report. Sweep wider to see it.',
};

function resonanceOf(
  matched: MatchedFit,
  carrier: number,
  target: number,
): Pick<Findings, 'resonance' | 'fit' | 'warnings'> {
  const { fit, span, unloadedQ, uncertainty } = matched;
  const [frequency] = matched.matches;
  const mismatch = mismatchOf(fit, target);
  const deepest = mismatch(frequency);
  const loadedQ = qAtLevel(mismatch, frequency, (1 + deepest) / 2, span);
  const bandwidthQ = qAtLevel(mismatch, frequency, 2 * deepest, span);
  const resonance = {
    frequency,
    unloadedQ,
    ...(loadedQ && { loadedQ }),
    returnLoss: returnLossOf(complex.of(Math.sqrt(deepest))),
    delay: delayOf(fit),
    ...(bandwidthQ && { bandwidthQ }),
    ...(uncertainty && { uncertainty }),
  };
  const warnings = [
    ...detuningWarnings(frequency, carrier),
    ...twinDipWarnings(matched, target),
    ...coarseWarnings(fit, frequency, loadedQ ?? unloadedQ / 2),
    ...fitWarnings(fit, 'a matched antenna', TOLERATED_MISFIT),
  ];
  return { resonance, fit: storedFit(fit), warnings };
}

const delayOf = (fit: CurveFit): number => valuesOf(fit).delay * siScale('s', fit.reference);

/** From the fitted curve, which has no noise, where that follows the sweep; else from the points either side. */
function carrierOf(
  { smooth }: Survey,
  matched: MatchedFit | undefined,
  carrier: number,
  target: number,
): Pick<Findings, 'carrier' | 'warnings'> {
  if (carrier < smooth.frequency[0] || carrier > smooth.frequency[smooth.frequency.length - 1]) {
    const message = `The sweep runs from ${spanText(smooth)}, so it does not show the match at ${formatNominal(carrier, 'Hz')}. Sweep across the carrier, or set the carrier frequency that this antenna is for.`;
    return { warnings: [{ code: 'carrier-outside-sweep', message }] };
  }
  const isFitted =
    matched &&
    matched.fit.residuals.misfit < 1e-3 &&
    matched.span.start <= carrier &&
    carrier <= matched.span.stop;
  const reflection = isFitted
    ? reflectionAt(matched.fit, carrier)
    : pointAt(resample(smooth, Float64Array.of(carrier)), 0);
  const { re, im } = impedanceOf(reflection);
  const impedance = complex.of(Math.max(re, 0), im);
  return { carrier: { impedance, returnLoss: returnLossOf(reflectionOf(impedance, target)) }, warnings: [] };
}

function detuningWarnings(frequency: number, carrier: number): Warning[] {
  if (Math.abs(frequency / carrier - 1) < FAR_FROM_CARRIER) return [];
  const message = `This is a tuned antenna, not a bare coil, and it resonates at ${formatQuantity(frequency, 'Hz')}, far from the carrier at ${formatNominal(carrier, 'Hz')}. Check its capacitors, or set the carrier frequency that it is for.`;
  return [{ code: 'resonance-far-from-carrier', message }];
}

function twinDipWarnings({ fit, matches }: MatchedFit, target: number): Warning[] {
  const [first, second] = matches.map((match) => Math.sqrt(mismatchOf(fit, target)(match)));
  if (!(second - first < LIKE_DEPTH)) return [];
  const message = `The dips at ${formatQuantity(matches[0], 'Hz')} and ${formatQuantity(matches[1], 'Hz')} are nearly as deep, so the resonance may jump between them. Judge this board by its return loss at the carrier.`;
  return [{ code: 'two-dips', message }];
}

function coarseWarnings({ sweep }: CurveFit, frequency: number, q: number): Warning[] {
  const inBand = sliceSweep(sweep, frequency * (1 - 1 / q), frequency * (1 + 1 / q)).frequency.length;
  if (inBand >= FEWEST_POINTS_IN_BAND) return [];
  const message = `Only ${inBand} of the sweep's points lie on the resonance, so its frequency and Q are rough. Sweep a narrower span, or more points.`;
  return [{ code: 'coarse-sweep', message }];
}

export function cardFindings(fit: CardFit, carrier: number): Findings {
  const figuresOf = (shape: Shape<CardParameter>): number[] => {
    const { resonance, loss } = valuesOf(shape);
    return [resonance * shape.reference, 1 / loss];
  };
  const [frequency, unloadedQ] = figuresOf(fit);
  const deviations = uncertaintiesOf(fit, figuresOf);
  const { coupledInductance, loopInductance } = valuesOf(fit);
  const resonance = {
    frequency,
    unloadedQ,
    delay: delayOf(fit),
    capacitanceChange: cardCapacitanceChange(1, frequency, carrier),

    ...(deviations && {
      uncertainty: {
        frequency: Math.hypot(
          deviations[0],
          COUPLING_DOUBT * (coupledInductance / loopInductance) * frequency,
        ),
        unloadedQ: Math.hypot(deviations[1], 0.002 * unloadedQ),
      },
    }),
  };
  const warnings = [
    ...coarseWarnings(fit, frequency, unloadedQ),
    ...fitWarnings(fit, 'a card on a pick-up loop', TOLERATED_MISFIT),
  ];
  return { kind: 'tag', method: 'fit', resonance, fit: storedFit(fit), warnings };
}
