import { applyErrorTerms, linearGrid, solveErrorTerms, STANDARDS, type Sweep } from '@coilbench/rf';
import { attachedDevice, errorBoxOf, simulateSweep, STANDARD_DEVICES } from '.';

const GRID = linearGrid(0, 100e6, 2001);
const COIL = attachedDevice({ preset: 'coil' });
const EXACT = simulateSweep(COIL, GRID);
const distances = ({ re, im }: Sweep) => [
  ...re.map((_, i) => Math.hypot(re[i] - EXACT.re[i], im[i] - EXACT.im[i])),
];

test('an error box distorts the sweep, and a calibration recovers it', () => {
  const errorBox = errorBoxOf(4);
  const [short, open, load] = STANDARDS.map((name) =>
    simulateSweep(STANDARD_DEVICES[name], GRID, { errorBox }),
  );
  const raw = simulateSweep(COIL, GRID, { errorBox });
  expect(Math.max(...distances(raw))).toBeGreaterThan(0.1);
  expect(Math.max(...distances(applyErrorTerms(solveErrorTerms({ short, open, load }), raw)))).toBeLessThan(
    1e-9,
  );
});

test('the noise is that of each part of a reading', () => {
  const squares = distances(simulateSweep(COIL, GRID, { noise: 0.01 })).map((distance) => distance ** 2);
  expect(Math.sqrt(squares.reduce((sum, square) => sum + square) / squares.length / 2)).toBeCloseTo(0.01, 3);
});

test('spikes come at the start and at the given rate', () => {
  const isSpike = distances(simulateSweep(COIL, GRID, { leadingSpikes: 3, spikeRate: 0.1 })).map(
    (distance) => distance > 0.019,
  );
  expect(isSpike.slice(0, 3)).toEqual([true, true, true]);
  expect(isSpike.filter(Boolean).length / GRID.length).toBeCloseTo(0.1, 1);
});
