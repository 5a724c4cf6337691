import { complex, type Complex } from '@coilbench/rf';
import { angular, NFC_CARRIER, shunted, type Device } from './device';

const { add, inverse, of, parallel, scale } = complex;

/** Parts per leg. Without `l0` and `c0` there is no EMC filter, which leaves a simple matched resonator. */
export interface BoardParts {
  readonly topology: 'symmetric' | 'single-ended';
  readonly l0?: number;
  readonly c0?: number;
  readonly c1: number;
  readonly c2: number;
  readonly rq: number;
  /** Default: series. */
  readonly damping?: 'series' | 'parallel';
}

/** What a real board adds to its parts, per leg. What is left out is ideal. */
export interface BoardFlaws {
  /** At 13.56 MHz. The loss rises as √f. */
  readonly l0Q?: number;
  /** Series resistance of each capacitor. */
  readonly esr?: number;
  readonly strayC0?: number;
  readonly strayC1?: number;
  readonly strayC2?: number;
}

const legsOf = ({ topology }: Pick<BoardParts, 'topology'>): number => (topology === 'symmetric' ? 2 : 1);

/** A coil behind its matching network, seen between the driver's terminals. */
export function boardDevice(coil: Device, parts: BoardParts, flaws: BoardFlaws = {}): Device {
  const { l0 = 0, c0 = 0, c1, c2 } = parts;
  const { l0Q = Infinity, esr = 0, strayC0 = 0, strayC1 = 0, strayC2 = 0 } = flaws;
  return (frequency) => {
    const omega = angular(frequency);
    const admittance = (capacitance: number, stray: number): Complex =>
      add(capacitance > 0 ? inverse(of(esr, -1 / (omega * capacitance))) : of(0), of(0, omega * stray));
    const tank = shunted(dampedLeg(coil(frequency), parts), admittance(c2, strayC2));
    const atC0 = shunted(add(tank, inverse(admittance(c1, strayC1))), admittance(c0, strayC0));
    const l0Loss = (angular(Math.sqrt(frequency * NFC_CARRIER)) * l0) / l0Q;
    return scale(add(atC0, of(l0Loss, omega * l0)), legsOf(parts));
  };
}

function dampedLeg(coil: Complex, parts: Omit<BoardParts, 'c1' | 'c2'>): Complex {
  const share = scale(coil, 1 / legsOf(parts));
  return parts.damping === 'parallel' && parts.rq > 0
    ? parallel(share, of(parts.rq))
    : add(share, of(parts.rq));
}

/** Adds the C1 and C2 with which a flawless board shows `target` ohms at `frequency`, where there are any. */
export function matchBoard(
  coil: Device,
  parts: Omit<BoardParts, 'c1' | 'c2'>,
  target = 50,
  frequency = NFC_CARRIER,
): BoardParts | undefined {
  const { l0 = 0, c0 = 0 } = parts;
  const omega = angular(frequency);
  const wanted = shunted(of(target / legsOf(parts), -omega * l0), of(0, -omega * c0));
  const damped = inverse(dampedLeg(coil(frequency), parts));
  // C2 leaves the tank just inductive enough to show the wanted resistance, and C1 cancels the reactance.
  const susceptance = -Math.sqrt(damped.re / wanted.re - damped.re ** 2);
  const c2 = (susceptance - damped.im) / omega;
  const c1 = 1 / (omega * (inverse(of(damped.re, susceptance)).im - wanted.im));
  return c1 > 0 && c2 > 0 ? { ...parts, c1, c2 } : undefined;
}
