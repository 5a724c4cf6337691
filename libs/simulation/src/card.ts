import { complex } from '@coilbench/rf';
import { coilDevice, type CoilPhysics } from './coil';
import { angular, withCapacitor, type Device } from './device';

const { add, divide, inverse, of } = complex;

/** A card or tag, lying near the pick-up loop that is attached to the analyser. */
export interface CardPhysics {
  readonly resonance: number;
  readonly q: number;
  /** The coupling factor k between card and loop. */
  readonly coupling: number;
  /** The share of the card's loss that lies in its chip, across the coil. The rest is in series, rising as √f. */
  readonly chipShare?: number;
  readonly loop: Pick<CoilPhysics, 'inductance' | 'capacitance' | 'dcResistance' | 'skinFrequency'>;
}

export function cardDevice({ resonance, q, coupling, chipShare = 0, loop }: CardPhysics): Device {
  const winding = coilDevice({ ...loop, capacitance: 0 });
  // With the chip's conductance beside it, this capacitor cancels the coil's reactance at the resonance.
  const conductance = chipShare / q;
  const susceptance = (1 + Math.sqrt(1 - 4 * conductance ** 2)) / 2;
  const coupled: Device = (frequency) => {
    // The card's impedance in units of its √(L/C), which drops out of (ωM)²/Z.
    const x = frequency / resonance;
    const card = add(of(((1 - chipShare) * Math.sqrt(x)) / q, x), inverse(of(conductance, susceptance * x)));
    return add(
      winding(frequency),
      divide(of(coupling ** 2 * angular(frequency) * loop.inductance * x), card),
    );
  };
  return withCapacitor(coupled, loop.capacitance);
}
