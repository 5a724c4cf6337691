import { complex, REFERENCE_IMPEDANCE, type Complex, type Standard } from '@coilbench/rf';

const { add, divide, inverse, multiply, of } = complex;

/** Anything with two terminals: its impedance in Ω at a frequency in Hz. */
export type Device = (frequency: number) => Complex;

/** Where the losses of simulated parts are stated, and where boards are matched unless told otherwise. */
export const NFC_CARRIER = 13.56e6;

export const angular = (frequency: number): number => 2 * Math.PI * frequency;

export const STANDARD_DEVICES: Readonly<Record<Standard, Device>> = {
  short: () => of(0),
  open: () => of(1e15),
  load: () => of(REFERENCE_IMPEDANCE),
};

export function shunted(impedance: Complex, admittance: Complex): Complex {
  return inverse(add(inverse(impedance), admittance));
}

/** The device behind a series resistance and inductance, such as a pair of short wires. */
export function behindWires(device: Device, resistance: number, inductance: number): Device {
  return (frequency) => add(device(frequency), of(resistance, angular(frequency) * inductance));
}

/** The device with a capacitor across it. */
export function withCapacitor(device: Device, capacitance: number): Device {
  return (frequency) => shunted(device(frequency), of(0, angular(frequency) * capacitance));
}

/** The device behind a lossless line with the given one-way delay. */
export function behindLine(device: Device, delay: number, impedance = REFERENCE_IMPEDANCE): Device {
  return (frequency) => {
    // Z = (Z_L + jZ0·tan βl)/(1 + jZ_L·tan βl/Z0)
    const tangent = Math.tan(angular(frequency) * delay);
    const load = device(frequency);
    return divide(
      add(load, of(0, impedance * tangent)),
      add(of(1), multiply(load, of(0, tangent / impedance))),
    );
  };
}
