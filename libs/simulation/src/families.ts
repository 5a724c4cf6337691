import type { Random } from '@coilbench/numerics';
import { complex } from '@coilbench/rf';
import { coilDevice } from './coil';
import { angular, behindLine, behindWires, NFC_CARRIER, shunted, type Device } from './device';
import { randomCoil } from './random-devices';

const { add, of, scale } = complex;

/** Kinds of coil that obey different laws, so that a fit is never judged on one alone. */
export const COIL_FAMILIES = {
  /** Every effect of `CoilPhysics` at once. */
  rich: (random) => coilDevice(randomCoil(random)),

  /** R, L and C that do not change with frequency. */
  plain: (random) => {
    const { inductance, capacitance } = randomCoil(random);
    return coilDevice({ inductance, capacitance, dcResistance: lossOf(random, inductance, 20, 150) });
  },

  /** Loss that rises with any power of the frequency, behind up to 40 nH of wire. */
  'power law': (random) => {
    const { inductance, capacitance, lossTangent } = randomCoil(random);
    const loss = lossOf(random, inductance, 30, 150);
    const dcResistance = loss * random.uniform(0.1, 0.6);
    const extraLoss = { resistance: loss - dcResistance, exponent: random.uniform(0.3, 2) };
    const coil = coilDevice({ inductance, capacitance, lossTangent, dcResistance, extraLoss });
    return behindWires(coil, random.uniform(0, 0.15), random.uniform(0, 40e-9));
  },

  /** A low Q from the skin effect, and a dielectric whose capacitance falls with frequency. */
  dispersive: (random) => {
    const { inductance, capacitance } = randomCoil(random);
    const skin = lossOf(random, inductance, 30, 80);
    const dc = skin * random.uniform(0.2, 0.7);
    const lossTangent = random.uniform(0.01, 0.03);
    return (frequency) => {
      const x = frequency / NFC_CARRIER;
      const winding = of(
        Math.hypot(dc, skin * Math.sqrt(x)),
        angular(frequency) * inductance + skin * Math.sqrt(x),
      );
      const susceptance = angular(frequency) * capacitance * x ** ((-2 * lossTangent) / Math.PI);
      return shunted(winding, of(lossTangent * susceptance, susceptance));
    };
  },

  /** A ladder of two to six sections, with part of the capacitance between them. */
  ladder: (random) => {
    const coil = randomCoil(random);
    const sections = random.pick([2, 3, 6]);
    const winding = coilDevice({ ...coil, capacitance: 0, lead: undefined, line: undefined });
    const spread = random.uniform(0.2, 0.8);
    return (frequency) => {
      const section = scale(winding(frequency), 1 / sections);
      const admittance = scale(of(coil.lossTangent ?? 0, 1), angular(frequency) * coil.capacitance);
      let impedance = section;
      for (let k = 1; k < sections; k++) {
        impedance = add(section, shunted(impedance, scale(admittance, (2 * spread) / sections)));
      }
      return shunted(impedance, scale(admittance, 1 - spread));
    };
  },

  /** Behind 2 to 10 cm of coaxial cable or twin lead. */
  'on a line': (random) => {
    const coil = coilDevice({ ...randomCoil(random), lead: undefined, line: undefined });
    return behindLine(coil, random.uniform(0.1e-9, 0.5e-9), random.pick([50, 100, 200]));
  },
} satisfies Record<string, (random: Random) => Device>;

function lossOf(random: Random, inductance: number, lowestQ: number, highestQ: number): number {
  return (angular(NFC_CARRIER) * inductance) / random.logUniform(lowestQ, highestQ);
}
