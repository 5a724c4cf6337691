import type { Resonance } from '@coilbench/antenna';
import { seededRandom, type Random } from '@coilbench/numerics';
import { linearGrid } from '@coilbench/rf';
import {
  behindLine,
  boardDevice,
  cardDevice,
  coilDevice,
  randomBoard,
  randomCard,
  simulateSweep,
  trueBestMatch,
  trueDampedQ,
  type BoardChoices,
  type Device,
} from '@coilbench/simulation';
import { printTable, resultOrRefusal, share, TRIALS, usualError } from './figures';

const NOISE = 0.0005;
const GRID = linearGrid(10e6, 20e6, 201);

interface Subject {
  device: Device;
  kind: 'matched' | 'tag';
  frequency: number;
  q: number;
}

function board(random: Random, choices: BoardChoices, longestDelay: number): Subject {
  const { coil, actual, flaws } = randomBoard(random, choices);
  const bare = coilDevice(coil);
  const device = behindLine(boardDevice(bare, actual, flaws), random.uniform(0, longestDelay));
  const frequency = trueBestMatch(device, GRID[0], GRID[GRID.length - 1]);
  return { device, kind: 'matched', frequency, q: ownQ(bare, actual, flaws.esr ?? 0, frequency) };
}

/** Of the damped coil, with the share of the capacitors' loss that its current passes through. */
function ownQ(coil: Device, parts: { topology: string; rq: number }, esr: number, frequency: number): number {
  return trueDampedQ(coil, (parts.topology === 'symmetric' ? 2 : 1) * (parts.rq + 0.6 * esr), frequency);
}

function card(random: Random): Subject {
  const physics = randomCard(random);
  return { device: cardDevice(physics), kind: 'tag', frequency: physics.resonance, q: physics.q };
}

const SUBJECTS: Record<string, (random: Random) => Subject> = {
  'Matched, no filter': (random) => board(random, { filter: false }, 0),
  'The same behind up to 3 m of cable': (random) => board(random, { filter: false }, 15e-9),
  'Over-coupled (10–25 Ω), cable': (random) =>
    board(random, { filter: false, target: random.uniform(10, 25) }, 15e-9),
  'Under-coupled (100–250 Ω), cable': (random) =>
    board(random, { filter: false, target: random.uniform(100, 250) }, 15e-9),
  'With an EMC filter': (random) => board(random, {}, 0),
  'With an EMC filter, cable': (random) => board(random, { target: random.pick([20, 50, 80]) }, 15e-9),
  Cards: card,
};

export function printResonances(): void {
  const rows = Object.entries(SUBJECTS).map(([name, subjectOf]) => {
    const trials = Array.from({ length: TRIALS }, (_, seed) => {
      const random = seededRandom(seed);
      const subject = subjectOf(random);
      const measure = (): Resonance | undefined => {
        const result = resultOrRefusal(
          simulateSweep(subject.device, GRID, { noise: NOISE, spikeRate: 0.01, random }),
          {},
        );
        return result?.kind === subject.kind ? result.resonance : undefined;
      };
      return errorsOf(subject, measure(), measure());
    });
    return {
      Antennas: name,
      Recognised: share(trials, ({ q }) => Number.isFinite(q)),
      'Frequency error': usualError(trials.map(({ frequency }) => frequency)),
      'Q error': usualError(trials.map(({ q }) => q)),
      'Within target': share(trials, ({ isWithinTarget }) => isWithinTarget),
      'Frequency, repeated': usualError(trials.map(({ frequencyChange }) => frequencyChange)),
      'Q, repeated': usualError(trials.map(({ qChange }) => qChange)),
      'Frequency within 2σ': share(trials, ({ frequencyScore }) => Math.abs(frequencyScore) <= 2),
      'Q within 2σ': share(trials, ({ qScore }) => Math.abs(qScore) <= 2),
    };
  });
  printTable(
    `Resonance and unloaded Q: 10–20 MHz, 201 points, noise ${NOISE}, 1 % spikes, kind not given. Errors, and changes between two sweeps, are those that 95 % stay within.`,
    rows,
  );
}

type Errors = Record<'frequency' | 'q' | 'frequencyChange' | 'qChange' | 'frequencyScore' | 'qScore', number>;

function errorsOf(
  truth: Subject,
  first?: Resonance,
  second?: Resonance,
): Errors & { isWithinTarget: boolean } {
  const off = (value: number | undefined, from = 1): number => (value ?? Infinity) / from - 1;
  const frequency = off(first?.frequency, truth.frequency);
  const q = off(first?.unloadedQ, truth.q);
  return {
    frequency,
    q,
    frequencyChange: off(second?.frequency, first?.frequency),
    qChange: off(second?.unloadedQ, first?.unloadedQ),
    frequencyScore: (frequency * truth.frequency) / (first?.uncertainty?.frequency ?? 0),
    qScore: (q * truth.q) / (first?.uncertainty?.unloadedQ ?? 0),
    isWithinTarget: Math.abs(frequency) <= (truth.kind === 'tag' ? 0.003 : 0.001) && Math.abs(q) <= 0.05,
  };
}
