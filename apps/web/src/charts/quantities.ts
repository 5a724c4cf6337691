import {
  complex,
  impedanceOf,
  pointAt,
  reflectionOf,
  returnLossOf,
  type Complex,
  type Sweep,
} from '@coilbench/rf';
import type { Axis } from './plot-model';

/** One point of a sweep. Its reflection is against the chart's reference resistance. */
interface Reading {
  impedance: Complex;
  reflection: Complex;
  omega: number;
}

interface Quantity extends Pick<Axis, 'label' | 'unit' | 'log' | 'falling'> {
  of: (reading: Reading) => number;
}

const { abs, arg, inverse } = complex;
const degrees = (value: Complex): number => (180 * arg(value)) / Math.PI;
const positive = (value: number): number => (value > 0 ? value : NaN);

const DEFINITIONS = {
  // It falls, so that a good match is the dip that every analyser shows.
  returnLoss: { label: 'Return loss', unit: 'dB', falling: true, of: (r) => returnLossOf(r.reflection) },
  s11: { label: 'S11', unit: 'dB', of: (r) => -returnLossOf(r.reflection) },
  reflection: { label: 'Reflection |Γ|', unit: '', of: (r) => abs(r.reflection) },
  phase: { label: 'Phase of S11', unit: '°', of: (r) => degrees(r.reflection) },
  vswr: {
    label: 'VSWR',
    unit: '',
    log: true,
    of: (r) => positive((1 + abs(r.reflection)) / (1 - abs(r.reflection))),
  },
  impedance: { label: 'Impedance |Z|', unit: 'Ω', log: true, of: (r) => abs(r.impedance) },
  impedancePhase: { label: 'Phase of Z', unit: '°', of: (r) => degrees(r.impedance) },
  resistance: { label: 'Resistance', unit: 'Ω', of: (r) => r.impedance.re },
  reactance: { label: 'Reactance', unit: 'Ω', of: (r) => r.impedance.im },
  conductance: { label: 'Conductance', unit: 'S', of: (r) => inverse(r.impedance).re },
  susceptance: { label: 'Susceptance', unit: 'S', of: (r) => inverse(r.impedance).im },
  inductance: { label: 'Apparent inductance', unit: 'H', of: (r) => positive(r.impedance.im / r.omega) },
  capacitance: {
    label: 'Apparent capacitance',
    unit: 'F',
    of: (r) => positive(-1 / (r.omega * r.impedance.im)),
  },
  q: { label: 'Apparent Q, |X|/R', unit: '', of: (r) => positive(Math.abs(r.impedance.im) / r.impedance.re) },
} satisfies Record<string, Quantity>;

export type QuantityName = keyof typeof DEFINITIONS;
export const QUANTITIES: Record<QuantityName, Quantity> = DEFINITIONS;

/** NaN where the quantity has no meaning. `reflection` is against 50 Ω. */
export function valueOf(name: QuantityName, reflection: Complex, hertz: number, reference: number): number {
  const impedance = impedanceOf(reflection);
  return QUANTITIES[name].of({
    impedance,
    reflection: reflectionOf(impedance, reference),
    omega: 2 * Math.PI * hertz,
  });
}

export function valuesOf(name: QuantityName, sweep: Sweep, reference: number): Float64Array {
  return sweep.frequency.map((hertz, i) => valueOf(name, pointAt(sweep, i), hertz, reference));
}
