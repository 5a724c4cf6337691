import { seededRandom } from '@coilbench/numerics';
import { analysedSamples, anyDrifts, assess, creep, drawLot, shareOf } from '../testing/drift-trials';
import { describeDrift } from './describe-drift';

const SIGMA = 2e4;

function series(seed: number, length: number, level: (i: number) => number) {
  const random = seededRandom(seed);
  return Array.from({ length }, (_, i) => 13.56e6 + SIGMA * random.normal(level(i), 1));
}

function reportedShare(length: number, level: (i: number) => number, trials = 200) {
  return shareOf(trials, (seed) => assess(series(seed, length, level)));
}

test('a creep to 3 sigma over the last 30 of 60 is reported, in either direction', () => {
  expect(reportedShare(60, creep)).toBeGreaterThan(0.97);
  expect(reportedShare(60, (i) => -creep(i))).toBeGreaterThan(0.97);
});

test('a steady lot is hardly ever reported, however short or long', () => {
  for (const length of [15, 60, 1000]) expect(reportedShare(length, () => 0)).toBeLessThanOrEqual(0.01);
});

test.each(['resonator', 'card', 'coil'] as const)(
  'all metrics of a steady %s together raise at most 5 % false alarms',
  (preset) => {
    const samples = analysedSamples(preset, 80);
    expect(Object.keys(samples[0]).length).toBeGreaterThanOrEqual(3);
    expect(shareOf(100, (seed) => anyDrifts(drawLot(samples, seed)))).toBeLessThanOrEqual(0.05);
  },
);

test('broken samples neither raise nor hide a drift', () => {
  const broken = (i: number) => (i % 20 === 19 ? 50 : 0);
  expect(reportedShare(60, broken)).toBeLessThanOrEqual(0.01);
  expect(reportedShare(60, (i) => creep(i) + broken(i))).toBeGreaterThan(0.97);
});

test.each([0.1, 0.2, 0.4])('a steady scatter with a share of %s in a second hump is no drift', (share) => {
  const twoHumps = (seed: number) => {
    const random = seededRandom(1000 + seed);
    return series(seed, 60, () => (random.uniform() < share ? 10 : 0));
  };
  expect(shareOf(500, (seed) => assess(twoHumps(seed)))).toBeLessThanOrEqual(0.02);
});

test('a step is placed and sized', () => {
  const drift = assess(series(1, 80, (i) => (i < 50 ? 0 : -6)))!;
  expect(drift).toMatchObject({ pattern: 'step', onset: 50 });
  expect(drift.shift / SIGMA).toBeCloseTo(-6, 0);
  expect(describeDrift('resonance.frequency', drift)).toMatch(
    /^Resonance has stepped down by 1\d\d kHz \(\d\.\d σ\)\.$/,
  );
});

test('a creep too slow to show within the window is found against the baseline', () => {
  expect(assess(series(1, 3000, (i) => i / 1000))).toMatchObject({ pattern: 'offset' });
});

test('values without scatter give finite answers', () => {
  expect(assess(Array(40).fill(0))).toBeNull();
  expect(assess([...Array(39).fill(5), 9])).toBeNull();
  expect(Number.isFinite(assess([...Array(20).fill(5), ...Array(20).fill(6)])?.sigmas)).toBe(true);
  expect(assess([1, 2, 3])).toBeNull();
});
