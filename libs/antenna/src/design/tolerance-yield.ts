import { seededRandom } from '@coilbench/numerics';
import { reflectionOf, returnLossOf, type Complex } from '@coilbench/rf';
import { z } from 'zod';
import type { Match } from '../schema/result';
import type { Coil } from '../schema/settings';
import { driverImpedance, lumpedCoilImpedance, type Parasitics } from './circuit';
import { legsOf } from './goal';
import { piecesOf, PLACES } from './stock-network';

const tolerance = z.number().min(0).max(0.5, 'is a fraction: 0.02 means 2 %');

export const yieldOptionsSchema = z.strictObject({
  capacitors: tolerance.default(0.02).describe('Tolerance as a fraction: 0.02 is ±2 %'),
  inductors: tolerance.default(0.05),
  resistors: tolerance.default(0.01),
  coil: tolerance.default(0).describe("Of the coil's inductance"),
  distribution: z
    .enum(['uniform', 'normal'])
    .default('uniform')
    .describe('Even over the tolerance, or normal with the tolerance at three sigma'),
  minReturnLoss: z.number().min(0).max(100).default(15).describe('A board passes at this many dB or more'),
  parts: z.enum(['stock', 'exact']).default('stock'),
  trials: z.int().min(100).max(100_000).default(2000),
  seed: z.int().min(0).max(0xffffffff).default(1),
});
export type YieldOptions = z.input<typeof yieldOptionsSchema>;

const SOURCES = [...PLACES, 'coil'] as const;
type Source = (typeof SOURCES)[number];

export const toleranceYieldSchema = z.object({
  options: yieldOptionsSchema,
  yield: z.number().describe('The share of boards that pass, from 0 to 1'),
  standardError: z.number().describe('Of the yield, from the finite number of trials'),
  returnLoss: z.object({ worst: z.number(), p5: z.number(), median: z.number(), p95: z.number() }),
  histogram: z
    .array(z.number())
    .describe('Boards in each whole dB from 0; the last bin holds 40 dB and more'),
  shares: z.record(z.enum(SOURCES), z.number()).describe('What each place adds to the scatter, from 0 to 1'),
});
export type ToleranceYield = z.infer<typeof toleranceYieldSchema>;

const TOLERANCE_OF = {
  l0: 'inductors',
  c0: 'capacitors',
  c1: 'capacitors',
  c2: 'capacitors',
  rq: 'resistors',
  coil: 'coil',
} as const;
const LAST_BIN = 40;

/**
 * Monte Carlo over the parts' tolerances; the same seed gives the same answer. Every component is drawn by itself.
 * The driver sees the mean of the two legs, as their difference acts only in second order.
 */
export function toleranceYield(
  match: Match,
  coil: Coil,
  given: YieldOptions = {},
  settings: Parasitics = {},
): ToleranceYield {
  const options = yieldOptionsSchema.parse(given);
  const { frequency, target, topology, damping } = match;
  const parasitics = { ...settings, frequency };
  const piecesAt = (source: Source): number[] => {
    if (source === 'coil') return [coil.inductance];
    const pieces = piecesOf(match, source, options.parts);
    return legsOf(topology) === 2 ? [...pieces, ...pieces].map((value) => value / 2) : pieces;
  };
  const pieces = SOURCES.map(piecesAt);

  /** `deviate` gives each piece's error as a share of its tolerance. */
  const reflectionWith = (deviate: (source: Source, piece: number) => number): Complex => {
    const [l0, c0, c1, c2, rq, inductance] = SOURCES.map((source, i) =>
      pieces[i].reduce(
        (sum, value, j) => sum + value * (1 + options[TOLERANCE_OF[source]] * deviate(source, j)),
        0,
      ),
    );
    const bare = lumpedCoilImpedance({ ...coil, inductance }, frequency);
    const network = { l0, c0, c1, c2, rq, topology, damping };
    return reflectionOf(driverImpedance(network, bare, frequency, parasitics), target);
  };

  const deviate = deviations(options.distribution, options.seed);
  const losses = Float64Array.from({ length: options.trials }, () =>
    returnLossOf(reflectionWith(deviate)),
  ).sort();
  const nominal = reflectionWith(() => 0);
  const variances = SOURCES.map((source, i) =>
    pieces[i].reduce((sum, _, piece) => {
      const { re, im } = reflectionWith((s, j) => (s === source && j === piece ? 0.01 : 0));
      return sum + (re - nominal.re) ** 2 + (im - nominal.im) ** 2;
    }, 0),
  );
  return { options, ...summarise(losses, options.minReturnLoss), shares: sharesOf(variances) };
}

function deviations(distribution: 'uniform' | 'normal', seed: number): () => number {
  const random = seededRandom(seed);
  return distribution === 'uniform'
    ? () => random.uniform(-1, 1)
    : () => Math.min(Math.max(random.normal() / 3, -1), 1);
}

function summarise(sorted: Float64Array, limit: number): Omit<ToleranceYield, 'options' | 'shares'> {
  const passed = sorted.filter((loss) => loss >= limit).length / sorted.length;
  const quantile = (share: number): number => sorted[Math.round(share * (sorted.length - 1))];
  const histogram = new Array<number>(LAST_BIN + 1).fill(0);
  for (const loss of sorted) histogram[Math.min(Math.max(Math.floor(loss), 0), LAST_BIN)]++;
  return {
    yield: passed,
    standardError: Math.sqrt((passed * (1 - passed)) / sorted.length),
    returnLoss: { worst: sorted[0], p5: quantile(0.05), median: quantile(0.5), p95: quantile(0.95) },
    histogram,
  };
}

function sharesOf(variances: number[]): Record<Source, number> {
  const total = variances.reduce((sum, variance) => sum + variance, 0);
  const [l0, c0, c1, c2, rq, coil] = variances.map((variance) => (total > 0 ? variance / total : 0));
  return { l0, c0, c1, c2, rq, coil };
}
