import {
  CLASSIC_BANDS,
  QUICK_BANDS,
  quickBands,
  type AnalysisResult,
  type AnalysisSettings,
} from '@coilbench/antenna';
import { median, seededRandom, type Random } from '@coilbench/numerics';
import { complex, linearGrid, mergeSweeps, type Band } from '@coilbench/rf';
import {
  angular,
  boardDevice,
  COIL_FAMILIES,
  NFC_CARRIER,
  shunted,
  simulateSweep,
  trueDampedQ,
  trueReturnLoss,
  type Device,
} from '@coilbench/simulation';
import { printTable, resultOrRefusal, share, TRIALS } from './figures';

const WANTED_Q = 25;
const NOISE = 0.002;
const FAMILIES = Object.values(COIL_FAMILIES);

const band = (stop: number): Band[] => [{ start: 1e6, stop, points: 201, runs: 1 }];
const PLAIN_SWEEPS = { '1–30 MHz': band(30e6), '1–100 MHz': band(100e6) };

interface Trial {
  coil: Device;
  result: AnalysisResult | undefined;
  /** On the true coil, with the exact network. 0 dB where none was designed. */
  returnLoss: number;
  isQRight: boolean;
}

function runTrials(
  families: readonly ((random: Random) => Device)[],
  bands: Band[],
  noise: number,
  settings: AnalysisSettings = {},
): Trial[] {
  return Array.from({ length: TRIALS }, (_, seed) => {
    const random = seededRandom(seed);
    const coil = families[seed % families.length](random);
    const flaws = { noise, spikeRate: 0.02, leadingSpikes: 3, random };
    const sweeps = bands.map(({ start, stop, points }) =>
      simulateSweep(coil, linearGrid(start, stop, points), flaws),
    );
    const result = resultOrRefusal(mergeSweeps(sweeps), { ...settings, q: WANTED_Q });
    if (!result?.match) return { coil, result, returnLoss: 0, isQRight: false };
    const q = trueDampedQ(coil, 2 * result.match.rq);
    // A coil whose own Q is lower than that wanted must be left undamped.
    const isQRight = Math.abs(q / Math.min(WANTED_Q, trueDampedQ(coil, 0)) - 1) <= 0.07;
    return { coil, result, returnLoss: trueReturnLoss(boardDevice(coil, result.match)), isQRight };
  });
}

function outcomeOf(trials: Trial[]): Record<string, string> {
  return {
    'Median return loss': `${median(trials.map(({ returnLoss }) => returnLoss)).toFixed(1)} dB`,
    '30 dB, and Q within 7 %': share(trials, ({ returnLoss, isQRight }) => returnLoss >= 30 && isQRight),
    'No network': share(trials, ({ result }) => !result?.match),
  };
}

export function printCoilFamilies(): void {
  const rows = Object.entries(COIL_FAMILIES).flatMap(([name, family]) =>
    Object.entries(PLAIN_SWEEPS).map(([sweep, bands]) => ({
      Coils: name,
      Sweep: sweep,
      ...outcomeOf(runTrials([family], bands, NOISE)),
    })),
  );
  printTable(`The fit's network on the true coil: 201 points, noise ${NOISE}, 2 % spikes.`, rows);
}

/** A miniVNA PRO takes 0.34 s for a sweep and 2.5 ms for each point. */
const secondsFor = (bands: Band[]): number =>
  bands.reduce((sum, { points }) => sum + 0.34 + 0.0025 * points, 0);

export function printMethods(): void {
  const plans: [method: 'fit' | 'classic', name: string, bands: Band[]][] = [
    ['classic', 'classic bands', CLASSIC_BANDS],
    ['fit', 'classic bands', CLASSIC_BANDS],
    ['fit', 'quick', QUICK_BANDS],
    ['fit', 'quick, up to 30 MHz', quickBands({ start: 1e6, stop: 30e6 })],
  ];
  const rows = plans.map(([method, name, bands]) => ({
    Method: method,
    Plan: name,
    'miniVNA PRO time': `${secondsFor(bands).toFixed(2)} s (${Math.round((100 * secondsFor(bands)) / secondsFor(CLASSIC_BANDS))} %)`,
    ...outcomeOf(runTrials(FAMILIES, bands, NOISE, { method })),
  }));
  printTable(`Fit beside classic, and the quick plan: all families, noise ${NOISE}, 2 % spikes.`, rows);
}

/** Errors over their uncertainties. The true R and L are what the true impedance leaves beside the true C. */
function scoresOf({ coil, result }: Trial): Record<'L' | 'R' | 'C' | 'Q', number> {
  const { antenna } = result ?? {};
  if (!antenna?.uncertainty) return { L: Infinity, R: Infinity, C: Infinity, Q: Infinity };
  const capacitance = trueCapacitance(coil);
  const omega = angular(NFC_CARRIER);
  const { re, im } = shunted(coil(NFC_CARRIER), complex.of(0, -omega * capacitance));
  return {
    L: (antenna.inductance - im / omega) / antenna.uncertainty.inductance,
    R: (antenna.resistance - re) / antenna.uncertainty.resistance,
    C: (antenna.capacitance - capacitance) / antenna.uncertainty.capacitance,
    Q: (antenna.q - im / re) / antenna.uncertainty.q,
  };
}

/** The C of the plain L and C that have the coil's susceptance at the carrier, and its self-resonance. */
function trueCapacitance(coil: Device): number {
  let resonance = 1.01 * NFC_CARRIER;
  for (const step of [1.02, 1.0005, 1.00001]) while (coil(resonance * step).im > 0) resonance *= step;
  const susceptance = complex.inverse(coil(NFC_CARRIER)).im;
  return susceptance / (angular(NFC_CARRIER) * (1 - (resonance / NFC_CARRIER) ** 2));
}

export function printCoilCoverage(): void {
  const rows = Object.entries(PLAIN_SWEEPS).flatMap(([sweep, bands]) =>
    [0.0005, NOISE].map((noise) => {
      const trials = runTrials(FAMILIES, bands, noise);
      const scores = trials.map(scoresOf);
      const covered = (['L', 'R', 'C', 'Q'] as const).map(
        (key) => [key, share(scores, (score) => Math.abs(score[key]) <= 2)] as const,
      );
      const isFlagged = ({ result }: Trial): boolean =>
        result?.kind !== 'coil' || result.warningCodes.some((code) => !DESIGN_CODES.test(code));
      return {
        Sweep: sweep,
        Noise: String(noise),
        ...Object.fromEntries(covered),
        'False alarms': share(trials, isFlagged),
      };
    }),
  );
  printTable('How often the truth lies within two stated uncertainties (ideally 95 %): all families.', rows);
}

/** Warnings about the network, which say nothing against the sweep. */
const DESIGN_CODES = /^(q-|cutoff-|capacitor-|stock-|filter-)/;
