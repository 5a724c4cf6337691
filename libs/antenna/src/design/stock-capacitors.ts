import type { StockPart } from '../schema/result';
import { capacitorsAround, NOT_FITTED, single, tidied, valuesAround, type Shelf } from './shelf';
import { c1For, mismatchOf, type Capacitors, type Tank } from './tank';

/** Below about this |Γ| (36 dB) the parts' own tolerances hide any further gain. */
const HIDDEN_MISMATCH = 0.015;
/** The |Γ| that a further capacitor in parallel has to win back. */
const EXTRA_PART_COST = 0.005;
/** The same for taking a capacitor off a built board, which throws away what the sweep has told of it. */
const REPLACEMENT_COST = 0.015;
const PAIRS_TRIED = 6;

interface Option {
  readonly part: StockPart;
  readonly cost: number;
}

export interface StockCapacitors {
  readonly c1: StockPart;
  readonly c2: StockPart;
  /** In units of |Γ|; 0 for a perfect match with single parts. */
  readonly cost: number;
}

/**
 * C1 and C2 chosen together: each C2 near the exact one is tried with the C1 that makes up for its error.
 * Capacitors that are already `fitted` stay where they can, alone or with one more beside them.
 */
export function chooseCapacitors(
  tank: Tank,
  exact: Capacitors,
  shelf: Shelf,
  fitted?: Capacitors,
): StockCapacitors {
  let best = { c1: NOT_FITTED, c2: NOT_FITTED, cost: Infinity };
  const nearC1 = optionsFor(exact.c1, shelf, fitted?.c1);
  const nearC2 = optionsFor(exact.c2, shelf, fitted?.c2);
  if (exact.c2 < shelf[0]) nearC2.push({ part: NOT_FITTED, cost: 0 });
  for (const c2 of nearC2) {
    const balancing = c1For(tank, c2.part.value);
    for (const c1 of balancing > 0 ? [...nearC1, ...optionsFor(balancing, shelf, fitted?.c1)] : nearC1) {
      const mismatch = mismatchOf(tank, c1.part.value, c2.part.value);
      const cost = Math.sqrt(mismatch ** 2 + HIDDEN_MISMATCH ** 2) - HIDDEN_MISMATCH + c1.cost + c2.cost;
      if (cost < best.cost) best = { c1: c1.part, c2: c2.part, cost };
    }
  }
  return { c1: tidied(best.c1), c2: tidied(best.c2), cost: best.cost };
}

function optionsFor(wanted: number, shelf: Shelf, fitted: number | undefined): Option[] {
  const around = capacitorsAround(shelf, wanted);
  const pairs = around
    .filter(({ parts }) => parts.length > 1)
    .sort((a, b) => Math.abs(a.value - wanted) - Math.abs(b.value - wanted));
  const replacing = fitted === undefined ? 0 : REPLACEMENT_COST;
  const fresh = [...around.filter(({ parts }) => parts.length === 1), ...pairs.slice(0, PAIRS_TRIED)].map(
    (part) => ({
      part,
      cost: replacing + EXTRA_PART_COST * (part.parts.length - 1),
    }),
  );
  if (fitted === undefined) return fresh;
  const added = valuesAround(shelf, wanted - fitted).map((extra) => ({
    part: { value: fitted + extra, parts: [fitted, extra] },
    cost: EXTRA_PART_COST,
  }));
  return [{ part: single(fitted), cost: 0 }, ...added, ...fresh];
}
