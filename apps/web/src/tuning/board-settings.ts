import type { AnalysisSettings } from '@coilbench/antenna';
import type { Measurement } from '@coilbench/api';

/** A board as a measurement describes it. From a coil's, it is the board with the stock parts soldered on. */
export function boardOf({ settings = {}, match, antenna }: Measurement): AnalysisSettings {
  // These belong to that one sweep.
  const { kind, method, resistance, addedCapacitance, portExtension, stock, ...board } = settings;
  if (!match || !antenna) return board;
  const { l0, c0, c1, c2, rq } = match.stock;
  return {
    ...board,
    ...{ l0: l0.value, c0: c0.value, c1: c1.value, rq: rq.value },
    c2: c2.value || undefined,
    coil: {
      inductance: antenna.inductance,
      resistance: antenna.resistance,
      capacitance: antenna.capacitance,
    },
  };
}
