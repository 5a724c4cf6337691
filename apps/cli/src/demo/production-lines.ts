import type { Preset } from '@coilbench/simulation';
import { COIL_GRID, MINUTE, TUNING_GRID, type DemoBench } from './bench';

interface Line {
  /** Begins its serials and names its calibrations. */
  code: string;
  preset: Preset;
  grid: Float64Array;
  plan: string;
  /** How many days ago each lot was tested. */
  lots: number[];
  lotSize: number;
  seed: number;
  /** By the sample's number: how far a faulty one is detuned. The even ones are reworked and tested again. */
  faults: Record<number, number>;
  /** How far the whole process has moved at this sample. */
  creep?: (sample: number) => number;
}

export const TERMINALS: Line = {
  code: 'PT',
  preset: 'resonator',
  grid: TUNING_GRID,
  plan: `kind: matched
marginal: 10%
limits:
  resonance.frequency: { min: 13.41 MHz, max: 13.71 MHz }
  resonance.unloadedQ: { min: 15 }`,
  lots: [150, 118, 90, 61, 30, 2],
  lotSize: 15,
  seed: 100,
  faults: { 22: 0.016, 40: -0.015, 53: 0.018, 76: 0.0095 },
};

export const CARDS: Line = {
  code: 'SP',
  preset: 'card',
  grid: TUNING_GRID,
  plan: `kind: tag
marginal: 10%
limits:
  resonance.frequency: { min: 13.95 MHz, max: 14.45 MHz }
  resonance.unloadedQ: { min: 25, max: 40 }`,
  lots: [168, 147, 126, 105, 84, 63, 42, 21, 0.5],
  lotSize: 10,
  seed: 300,
  faults: { 34: 0.025 },
  creep: (sample) => -0.0002 * Math.max(sample - 45, 0),
};

export const COILS: Line = {
  code: 'WB',
  preset: 'coil',
  grid: COIL_GRID,
  plan: `kind: coil
marginal: 10%
limits:
  antenna.inductance: { nominal: 1.5 µH, tolerance: 2% }
  antenna.q: { min: 50 }`,
  lots: [100, 65, 35, 9],
  lotSize: 10,
  seed: 500,
  faults: { 27: -0.02 },
};

export async function fillLine(bench: DemoBench, line: Line): Promise<void> {
  const { code, preset, lots, lotSize, seed } = line;
  const planId = await bench.savePlan(line.plan);
  for (const [lot, days] of lots.entries()) {
    const start = bench.daysAgo(days);
    const calibrated = await bench.calibrate(`line ${code}, lot ${lot + 1}`, start - MINUTE, line.grid, seed);
    const sent: Promise<void>[] = [];
    for (let place = 0; place < lotSize; place++) {
      const number = lot * lotSize + place + 1;
      const details = {
        ...{ planId, serial: `${code}-${String(number).padStart(4, '0')}`, lot: `${code}-L${lot + 1}` },
        ...{ station: `bench-${1 + (place % 2)}`, operator: `operator-${1 + (lot % 2)}` },
      };
      const good = { preset, sample: seed + number, detune: line.creep?.(number) ?? 0 };
      const fault = line.faults[number];
      const time = start + place * 20 * MINUTE;
      sent.push(bench.measure({ ...good, detune: fault ?? good.detune }, calibrated, time, details));
      if (fault && number % 2 === 0) sent.push(bench.measure(good, calibrated, time + 10 * MINUTE, details));
    }
    await Promise.all(sent);
  }
}
