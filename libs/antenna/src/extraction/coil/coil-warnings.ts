import type { Warning } from '@coilbench/problem';
import { formatNominal, formatQuantity } from '@coilbench/units';
import type { Antenna } from '../../schema/result';
import { fitWarnings } from '../fit-warnings';
import { siScale, valuesOf } from '../fitting/curve';
import { uncertaintiesOf } from '../fitting/fit-curve';
import { spanText } from '../screening';
import { liesBetweenPorts } from './equivalent-coil';
import type { CoilFit } from './fit-coil';

/** In Γ. A cheap analyser, freshly calibrated, stays below this. */
const TOLERATED_MISFIT = 0.005;
/** About 20 cm of coaxial cable. */
const LONG_DELAY = 1e-9;
const LOW_Q = 12;
/** Half of what a match of 20 dB allows, as a fraction of the coil's reactance. */
const DOUBTFUL_SHARE = 0.004;

export const BETWEEN_PORTS: Warning = {
  code: 'coil-between-ports',
  message:
    'The sweep reads about 50 Ω too much: the coil seems to be wired in series between the two ports. The 50 Ω was subtracted, but R is only a guess. Connect the coil from the centre of port 1 to its ground, and measure again.',
};

export function cardNearby(frequency: number): Warning {
  return {
    code: 'card-nearby',
    message: `The sweep shows a resonance at ${formatQuantity(frequency, 'Hz')} that a bare coil does not have: a card, tag or other tuned coil is lying nearby. Take it away and measure again.`,
  };
}

export function coilFitWarnings(fit: CoilFit, antenna: Antenna): Warning[] {
  const found = [
    liesBetweenPorts(fit) ? BETWEEN_PORTS : undefined,
    cableWarning(fit),
    metalWarning(fit, antenna),
    reachWarning(fit),
    doubtWarning(antenna),
  ];
  return [
    ...found.filter((warning) => warning !== undefined),
    ...fitWarnings(fit, 'a plain coil', TOLERATED_MISFIT),
  ];
}

function cableWarning(fit: CoilFit): Warning | undefined {
  const delay = valuesOf(fit).delay * siScale('s', fit.reference);
  if (Math.abs(delay) < LONG_DELAY) return undefined;
  const remedy =
    delay > 0
      ? "which counts as part of the coil. Calibrate at the cable's end, or give its delay as the port extension"
      : 'too much taken out. Calibrate where the coil is connected, or shorten the port extension';
  return {
    code: 'cable-not-calibrated',
    message: `The sweep shows about ${formatQuantity(Math.abs(delay), 's', 2)} of cable, ${remedy}.`,
  };
}

/** Eddy currents take inductance away as the frequency rises, and add loss that copper at DC does not have. */
function metalWarning(fit: CoilFit, { q }: Antenna): Warning | undefined {
  const { inductance, internalReactance, dcResistance } = valuesOf(fit);
  const [deviation] = uncertaintiesOf(fit, (shape) => [valuesOf(shape).internalReactance]) ?? [Infinity];
  const sags = internalReactance - 2 * deviation > 0.04 * inductance;
  const isLossy = q < LOW_Q && dcResistance < inductance / q / 3 && !liesBetweenPorts(fit);
  if (!sags && !isLossy) return undefined;
  return {
    code: 'metal-nearby',
    message: `${sags ? "The coil's inductance falls with frequency" : `The coil's Q is only ${q.toFixed(1)}`}, as with metal nearby. If that metal is part of the product, the values hold; otherwise move the coil away and measure again.`,
  };
}

function reachWarning({ sweep, reference }: CoilFit): Warning | undefined {
  const { frequency } = sweep;
  if (frequency[0] < 1.05 * reference && frequency[frequency.length - 1] > 0.95 * reference) return undefined;
  return {
    code: 'carrier-outside-sweep',
    message: `The sweep runs from ${spanText(sweep)}, so the values at ${formatNominal(reference, 'Hz')} are extrapolated. Sweep across the carrier.`,
  };
}

function doubtWarning({ inductance, resistance, q, uncertainty }: Antenna): Warning | undefined {
  if (!uncertainty) return undefined;
  const share = Math.max(uncertainty.inductance / inductance / 3, uncertainty.resistance / resistance / q);
  if (share < DOUBTFUL_SHARE) return undefined;
  return {
    code: 'uncertain-values',
    message: `The sweep fixes L only to ±${formatQuantity(uncertainty.inductance, 'H', 2)} and R to ±${formatQuantity(uncertainty.resistance, 'Ω', 2)}, too roughly for a good match. Sweep from 1 to 30 MHz or wider, with more points or averaged runs.`,
  };
}
