import { complex, impedanceOf, REFERENCE_IMPEDANCE, type Complex } from '@coilbench/rf';
import { lumpedCoilImpedance, resonantFrequency, withShunt } from '../../design/circuit';
import type { AnalysisResult, Antenna } from '../../schema/result';
import type { Coil } from '../../schema/settings';
import { reflectionAt, siScale, storedShape, valuesOf, type Shape } from '../fitting/curve';
import { COIL_CURVE, type CoilParameter } from './coil-curve';

export type CoilShape = Shape<CoilParameter>;

/** Whether the sweep has the other port's 50 Ω in series. */
export function liesBetweenPorts(shape: CoilShape): boolean {
  return valuesOf(shape).leadResistance > 0.5;
}

/** The plain R, L and C that have the fitted coil's impedance at the carrier, and its self-resonance. */
export function equivalentCoil(shape: CoilShape): Coil {
  const capacitance = equivalentCapacitance(shape);
  const { re, im } = windingAt(shape, capacitance, shape.reference);
  return { inductance: im / (2 * Math.PI * shape.reference), resistance: re, capacitance };
}

/** A short line of delay θ adds θ/2 to both L and C. What adds to L at the carrier but not at resonance lowers C. */
function equivalentCapacitance(shape: CoilShape): number {
  const { inductance, capacitance, internalReactance, leadInductance, delay } = valuesOf(shape);
  const total = capacitance + delay / 2;
  const atResonance = inductance + internalReactance * Math.abs(inductance * total) ** 0.25;
  const belowResonance = Math.max(1 - inductance * total, 0);
  const atCarrier = inductance + internalReactance + (leadInductance + delay / 2) * belowResonance;
  return Math.max((total * atResonance) / atCarrier, 0) * siScale('F', shape.reference);
}

/** R + jωL: what is left of the fitted impedance once the capacitance is taken out. */
function windingAt(shape: CoilShape, capacitance: number, frequency: number): Complex {
  const { re, im } = impedanceOf(reflectionAt(shape, frequency));
  const terminals = complex.of(re - (liesBetweenPorts(shape) ? REFERENCE_IMPEDANCE : 0), im);
  return withShunt(terminals, -2 * Math.PI * frequency * capacitance);
}

export function antennaOf(coil: Coil, carrier: number): Antenna {
  const { inductance, resistance, capacitance } = coil;
  return {
    inductance,
    resistance,
    capacitance,
    selfResonance: capacitance > 0 ? resonantFrequency(inductance, capacitance) : null,
    q: (2 * Math.PI * carrier * inductance) / resistance,
    impedance: lumpedCoilImpedance(coil, carrier),
  };
}

/**
 * The impedance of a result's coil at any frequency: with the fitted loss where there is a fit, else plain R, L and C.
 * A given resistance scales the loss and an added capacitor stays out, so at the carrier it is `antenna.impedance`.
 */
export function coilImpedanceAt(result: Pick<AnalysisResult, 'antenna' | 'fit'>, frequency: number): Complex {
  const { antenna, fit } = result;
  if (!antenna) throw new TypeError('The result is not that of a coil.');
  const hertz = Math.max(frequency, 1);
  if (fit?.model !== COIL_CURVE.name) return lumpedCoilImpedance(antenna, hertz);
  const shape = storedShape(COIL_CURVE, fit.parameters);
  const fitted = equivalentCoil(shape);
  const { re, im } = windingAt(shape, fitted.capacitance, hertz);
  // Beyond the sweep the fitted loss is a guess, which must not turn negative.
  const share = fitted.resistance > 0 ? Math.max(re / fitted.resistance, 0.01) : 1;
  return withShunt(complex.of(share * antenna.resistance, im), 2 * Math.PI * hertz * antenna.capacitance);
}
