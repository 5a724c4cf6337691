import { Problem, type Warning } from '@coilbench/problem';
import { REFERENCE_IMPEDANCE } from '@coilbench/rf';
import { formatQuantity } from '@coilbench/units';
import { designMatch } from '../../design';
import type { Antenna } from '../../schema/result';
import type { AnalysisSettings, Coil } from '../../schema/settings';
import { orMatchError, type Findings } from '../findings';
import { storedFit, uncertaintiesOf } from '../fitting/fit-curve';
import { activeProblem } from '../screening';
import type { Survey } from '../survey';
import { classicCoil } from './classic';
import { BETWEEN_PORTS, coilFitWarnings } from './coil-warnings';
import { antennaOf, equivalentCoil, type CoilShape } from './equivalent-coil';
import type { CoilFit } from './fit-coil';

/** No real coil comes near; it stands in for the infinite Q of one without loss. */
const HIGHEST_Q = 1e5;

export function fittedCoilFindings(fit: CoilFit, settings: AnalysisSettings): Findings {
  const carrier = fit.reference;
  const [inductance, resistance, capacitance, product, loss] =
    uncertaintiesOf(fit, (shape) => figuresOf(shape, settings)) ?? [];
  const doubt = { resistance: resistance ?? 0, capacitance: capacitance ?? 0 };
  const antenna = antennaOf(corrected(equivalentCoil(fit), doubt, carrier, settings), carrier);
  if (antenna.capacitance <= doubt.capacitance) antenna.selfResonance = null;
  if (inductance !== undefined) {
    const { selfResonance, q } = antenna;
    const isGiven = settings.resistance !== undefined;
    antenna.uncertainty = {
      inductance,
      resistance: isGiven ? 0 : resistance,
      capacitance,
      selfResonance:
        selfResonance && (selfResonance * product) / (2 * antenna.inductance * antenna.capacitance),
      q:
        (q * (isGiven ? inductance : loss * (antenna.inductance ** 2 / antenna.resistance))) /
        antenna.inductance,
    };
  }
  return withNetwork(
    { method: 'fit', antenna, fit: storedFit(fit), warnings: coilFitWarnings(fit, antenna) },
    settings,
  );
}

/** L, R and C, then L·C and R/L, which give the uncertainties of the self-resonance and of Q. */
function figuresOf(shape: CoilShape, { addedCapacitance = 0 }: AnalysisSettings): number[] {
  const { inductance, resistance, capacitance } = equivalentCoil(shape);
  return [
    inductance,
    resistance,
    capacitance,
    inductance * (capacitance - addedCapacitance),
    resistance / inductance,
  ];
}

export function classicCoilFindings(survey: Survey, carrier: number, settings: AnalysisSettings): Findings {
  const read = classicCoil(survey);
  const isBetweenPorts = Math.abs(read.resistance / REFERENCE_IMPEDANCE - 1.1) < 0.25;
  const resistance = isBetweenPorts ? Math.abs(read.resistance - REFERENCE_IMPEDANCE) : read.resistance;
  const doubt = { resistance: 10 * survey.noise, capacitance: 0.01 * read.capacitance };
  const antenna = antennaOf(corrected({ ...read, resistance }, doubt, carrier, settings), carrier);
  return withNetwork(
    { method: 'classic', antenna, warnings: isBetweenPorts ? [BETWEEN_PORTS] : [] },
    settings,
  );
}

/** The coil without the added capacitor and with any given R. A value that its doubt could make positive becomes so. */
function corrected(
  measured: Coil,
  doubt: Omit<Coil, 'inductance'>,
  carrier: number,
  settings: AnalysisSettings,
): Coil {
  const { inductance } = measured;
  const { addedCapacitance = 0 } = settings;
  const capacitance = measured.capacitance - addedCapacitance;
  if (capacitance < -3 * doubt.capacitance - 0.02 * addedCapacitance) {
    throw new Problem(
      'added-capacitance-too-large',
      `The added capacitance of ${formatQuantity(addedCapacitance, 'F')} is more than the ${formatQuantity(measured.capacitance, 'F')} that was measured in all. Check its value, and that it was across the coil during this sweep.`,
    );
  }
  if (settings.resistance === 0) {
    throw new Problem(
      'bad-coil',
      'No coil has a resistance of 0 Ω. Give its real resistance, or leave it to be measured.',
    );
  }
  const least = (2 * Math.PI * carrier * inductance) / HIGHEST_Q;
  const resistance = settings.resistance ?? measured.resistance;
  if (resistance < -3 * doubt.resistance - least) {
    throw activeProblem("The coil's resistance comes out below zero");
  }
  return {
    inductance,
    resistance: resistance > least ? resistance : (settings.resistance ?? Math.max(doubt.resistance, least)),
    capacitance: Math.max(capacitance, 0),
  };
}

type CoilFindings = Pick<Findings, 'method' | 'fit'> & { antenna: Antenna; warnings: Warning[] };

function withNetwork(found: CoilFindings, settings: AnalysisSettings): Findings {
  const { inductance, resistance, capacitance } = found.antenna;
  const network = orMatchError(() => designMatch({ inductance, resistance, capacitance }, settings));
  return { kind: 'coil', ...found, ...network, warnings: [...found.warnings, ...network.warnings] };
}
