import type { StockPart } from '../schema/result';
import { capacitorsAround, NOT_FITTED, single, tidied, valuesAround, type Shelf } from './shelf';
import { c1For, mismatchOf, type Capacitors, type Tank } from './tank';

/** Below about this |Γ| (36 dB) the parts' own tolerances hide any further gain. */
const HIDDEN_MISMATCH = 0.015;
/** The |Γ| that a second capacitor in parallel has to win back. */
const EXTRA_PART_COST = 0.005;
const PAIRS_TRIED = 6;

export interface StockCapacitors {
  readonly c1: StockPart;
  readonly c2: StockPart;
  /** In units of |Γ|; 0 for a perfect match with single parts. */
  readonly cost: number;
}

/** C1 and C2 chosen together: each C2 near the exact one is tried with the C1 that makes up for its error. */
export function chooseCapacitors(tank: Tank, exact: Capacitors, shelf: Shelf): StockCapacitors {
  let best = { c1: NOT_FITTED, c2: NOT_FITTED, cost: Infinity };
  const nearC1 = valuesAround(shelf, exact.c1).map(single);
  for (const c2 of c2Candidates(shelf, exact.c2)) {
    for (const c1 of [...nearC1, ...capacitorsAround(shelf, c1For(tank, c2.value) || exact.c1)]) {
      const extraParts = c1.parts.length + Math.max(c2.parts.length, 1) - 2;
      const mismatch = mismatchOf(tank, c1.value, c2.value);
      const cost =
        Math.sqrt(mismatch ** 2 + HIDDEN_MISMATCH ** 2) - HIDDEN_MISMATCH + EXTRA_PART_COST * extraParts;
      if (cost < best.cost) best = { c1, c2, cost };
    }
  }
  return { c1: tidied(best.c1), c2: tidied(best.c2), cost: best.cost };
}

function c2Candidates(shelf: Shelf, exact: number): StockPart[] {
  const around = capacitorsAround(shelf, exact);
  const pairs = around
    .filter(({ parts }) => parts.length > 1)
    .sort((a, b) => Math.abs(a.value - exact) - Math.abs(b.value - exact));
  return [
    ...around.filter(({ parts }) => parts.length === 1),
    ...pairs.slice(0, PAIRS_TRIED),
    ...(exact < shelf[0] ? [NOT_FITTED] : []),
  ];
}
