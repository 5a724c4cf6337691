import { complex, REFERENCE_IMPEDANCE, reflectionOf, type Complex } from '@coilbench/rf';

const { add, conjugate, divide, multiply, of, scale, subtract } = complex;
const ONE = of(1);
const Z0 = of(REFERENCE_IMPEDANCE);

/** One frequency of a network as seen from the port of interest. Z is in ohms and Y in siemens. */
export interface PortView {
  parameter: 'S' | 'Z' | 'Y';
  own: Complex;
  reference: Complex;
  /** `coupling` is the product of the two transfer parameters. */
  otherPort?: { own: Complex; coupling: Complex; reference: Complex };
  /** Matters only for complex references, where power waves and travelling waves differ. */
  powerWaves: boolean;
}

/** The reflection against 50 Ω, with the other port ended in 50 Ω. */
export function portReflection(view: PortView): Complex {
  const { parameter, own, otherPort } = view;
  if (parameter === 'S') return renormalised(view);
  // Zin = Z11 − Z12·Z21/(Z22 + Z0), and likewise for Y.
  const load = parameter === 'Z' ? Z0 : of(1 / REFERENCE_IMPEDANCE);
  const input = otherPort ? subtract(own, divide(otherPort.coupling, add(otherPort.own, load))) : own;
  return parameter === 'Z' ? reflectionOf(input) : reflectionOfAdmittance(input);
}

/** Γ = (1 − Y·Z0)/(1 + Y·Z0), which holds for an open too. */
export function reflectionOfAdmittance(admittance: Complex): Complex {
  return scale(reflectionOf(admittance, 1 / REFERENCE_IMPEDANCE), -1);
}

function renormalised({ own, reference, otherPort, powerWaves }: PortView): Complex {
  const outgoing = (impedance: Complex): Complex => (powerWaves ? conjugate(impedance) : impedance);
  let s = own;
  if (otherPort && !isZ0(otherPort.reference)) {
    // S = S11 + S12·S21·ΓL/(1 − S22·ΓL)
    const load = divide(subtract(Z0, otherPort.reference), add(Z0, outgoing(otherPort.reference)));
    s = add(s, divide(multiply(otherPort.coupling, load), subtract(ONE, multiply(otherPort.own, load))));
  }
  if (isZ0(reference)) return s;
  // Z = voltage/current, kept apart so that an open divides by nothing.
  const voltage = add(outgoing(reference), multiply(reference, s));
  const drop = multiply(Z0, subtract(ONE, s));
  return divide(subtract(voltage, drop), add(voltage, drop));
}

function isZ0({ re, im }: Complex): boolean {
  return re === REFERENCE_IMPEDANCE && im === 0;
}
