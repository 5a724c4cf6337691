import { complex, type Complex } from '@coilbench/rf';
import { angular, behindLine, behindWires, NFC_CARRIER, shunted, type Device } from './device';

const { add, divide, multiply, of, scale } = complex;

/** A coil with more physics than any model that is fitted to it. Effects that are left out are absent. */
export interface CoilPhysics {
  /** Without the share inside the conductor, which the skin effect adds. */
  readonly inductance: number;
  readonly capacitance: number;
  readonly dcResistance: number;
  /** Where the skin effect sets in. Above it R rises as √f, and the internal inductance falls. */
  readonly skinFrequency?: number;
  /** Further loss, such as by the proximity effect: `resistance` at 13.56 MHz, rising as f^exponent. */
  readonly extraLoss?: { readonly resistance: number; readonly exponent: number };
  /** Eddy currents in neighbouring turns or metal, which above `frequency` cancel `share` of the inductance. */
  readonly eddy?: { readonly share: number; readonly frequency: number };
  /** Of the dielectric between the turns. */
  readonly lossTangent?: number;
  /** The share of the capacitance that lies across one part of the winding only, which adds a higher resonance. */
  readonly distributed?: number;
  /** Wires in series with the coil. */
  readonly lead?: { readonly resistance: number; readonly inductance: number };
  /** A transmission line before the coil, with its one-way delay. */
  readonly line?: { readonly impedance: number; readonly delay: number };
}

export function coilDevice(coil: CoilPhysics): Device {
  const { capacitance, lossTangent = 0, distributed = 0, lead, line } = coil;
  const bare: Device = (frequency) => {
    const admittance = scale(of(lossTangent, 1), angular(frequency) * capacitance);
    const half = scale(windingImpedance(coil, frequency), 0.5);
    // Across half the winding, four times the capacitance has the same effect at low frequencies.
    const inner = shunted(half, scale(admittance, 4 * distributed));
    return shunted(add(half, inner), scale(admittance, 1 - distributed));
  };
  const wired = lead ? behindWires(bare, lead.resistance, lead.inductance) : bare;
  return line ? behindLine(wired, line.delay, line.impedance) : wired;
}

function windingImpedance(coil: CoilPhysics, frequency: number): Complex {
  const { dcResistance, skinFrequency, extraLoss, eddy } = coil;
  const reactance = angular(frequency) * coil.inductance;
  const conductor = scale(skinFrequency ? skinFactor(frequency / skinFrequency) : of(1), dcResistance);
  const extra = extraLoss ? extraLoss.resistance * (frequency / NFC_CARRIER) ** extraLoss.exponent : 0;
  const winding = add(conductor, of(extra, reactance));
  if (!eddy) return winding;
  // A shorted secondary: −jωL·k²·jx/(1 + jx)
  const x = frequency / eddy.frequency;
  return add(winding, divide(of(reactance * eddy.share * x), of(1, x)));
}

/** The impedance of a flat conductor over its DC resistance: u·coth u with u = (1 + j)·√ratio. */
function skinFactor(ratio: number): Complex {
  const depths = Math.sqrt(ratio);
  if (depths < 1e-4) return of(1);
  const decay = complex.polar(Math.exp(-2 * depths), -2 * depths);
  return multiply(of(depths, depths), divide(add(of(1), decay), of(1 - decay.re, -decay.im)));
}
