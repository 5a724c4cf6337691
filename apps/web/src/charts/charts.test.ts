import { complex, linearGrid, reflectionOf, sweepOf } from '@coilbench/rf';
import fc from 'fast-check';
import { withBreaks } from './breaks';
import { logTicks } from './log-ticks';
import { boundedRange, valueAt, zoomed } from './plot-model';
import { valuesOf } from './quantities';
import { reflectionAt } from './reflection-at';
import { indicesToDraw } from './thin';

describe('quantities', () => {
  // 30 + j40 Ω has Γ = j0.5 against 50 Ω.
  const sweep = sweepOf(Float64Array.of(1e7), () => reflectionOf(complex.of(30, 40)));

  test.each([
    ['returnLoss', 6.0206],
    ['s11', -6.0206],
    ['reflection', 0.5],
    ['phase', 90],
    ['vswr', 3],
    ['impedance', 50],
    ['impedancePhase', 53.1301],
    ['resistance', 30],
    ['reactance', 40],
    ['conductance', 0.012],
    ['susceptance', -0.016],
    ['inductance', 636.62e-9],
    ['q', 4 / 3],
  ] as const)('%s of 30 + j40 Ω', (name, expected) => {
    expect(valuesOf(name, sweep, 50)[0] / expected).toBeCloseTo(1, 4);
  });

  test('an inductive point has no capacitance', () => {
    expect(valuesOf('capacitance', sweep, 50)[0]).toBeNaN();
  });

  test('another reference changes the reflection and not the impedance', () => {
    expect(valuesOf('reflection', sweep, 30)[0]).toBeCloseTo(40 / Math.hypot(60, 40), 12);
    expect(valuesOf('resistance', sweep, 30)[0]).toBeCloseTo(30, 12);
  });
});

describe('thinning', () => {
  const x = linearGrid(1e6, 1e8, 100_001);

  test('keeps a lone spike and a lone dip among few rising points', () => {
    const place = fc.integer({ min: 0, max: x.length - 2 });
    const property = fc.property(place, fc.boolean(), (spike, log) => {
      const y = x.map((_, i) => (i === spike ? 9 : i === spike + 1 ? -9 : Math.sin(i)));
      const kept = indicesToDraw({ x, y }, [1e6, 1e8], log);
      expect(kept).toEqual(expect.arrayContaining([0, spike, spike + 1, x.length - 1]));
      expect(kept.length).toBeLessThan(4100);
      expect(kept.every((index, i) => i === 0 || index > kept[i - 1])).toBe(true);
    });
    fc.assert(property, { seed: 1, numRuns: 10 });
  });

  test('gives every point of a narrow view, and one beyond each edge', () => {
    expect(indicesToDraw({ x, y: x }, [x[500], x[503]])).toEqual([499, 500, 501, 502, 503, 504]);
  });
});

test('nothing is read between two bands, and a logarithmic grid has no gaps', () => {
  const x = [...linearGrid(0.5e6, 1.5e6, 100), ...linearGrid(20e6, 200e6, 1200)];
  const line = withBreaks({ x, y: x });
  expect(valueAt(line, 13.56e6)).toBeNaN();
  expect(valueAt(line, 30e6)).toBeCloseTo(30e6);
  const spread = { x: [1, 10, 100, 1000, 10_000], y: [1, 2, 3, 4, 5] };
  expect(withBreaks(spread)).toBe(spread);
});

test('a reflection is read through the bottom of a dip, but not between bands', () => {
  const sweep = sweepOf(Float64Array.of(1, 2, 3, 100, 101), (hertz) => complex.of(0, 0.1 * (hertz - 1.5)));
  expect(reflectionAt(sweep, 1.5).im).toBeCloseTo(0, 12);
  expect([0.9, 3.1, 99, 102].map((hertz) => reflectionAt(sweep, hertz))).toEqual(Array(4).fill(undefined));
  expect(reflectionAt(sweep, 100).im).toBeCloseTo(9.85, 12);
});

test('a logarithmic axis has round ticks at any zoom', () => {
  expect(logTicks([1e6, 80e6], 7)).toEqual([1e6, 2e6, 5e6, 10e6, 20e6, 50e6]);
  expect(logTicks([13.4e6, 13.7e6], 5)).toEqual([13.4e6, 13.5e6, 13.6e6, 13.7e6]);
  const property = fc.property(
    fc.double({ min: -12, max: 9, noNaN: true }),
    fc.double({ min: -4, max: 1.2, noNaN: true }),
    (start, width) => {
      const { length } = logTicks([10 ** start, 10 ** (start + 10 ** width)], 7);
      return length >= 2 && length <= 8;
    },
  );
  fc.assert(property, { seed: 1 });
});

test('typed bounds hold as far as they can be drawn', () => {
  const axis = { label: '', unit: '' };
  expect(boundedRange({ ...axis, min: 2 }, [0, 10])).toEqual([2, 10]);
  expect(boundedRange({ ...axis, min: 20 }, [0, 10])).toEqual([20, 30]);
  expect(boundedRange({ ...axis, min: 8, max: 3 }, [0, 10])).toEqual([0, 10]);
  expect(boundedRange({ ...axis, min: 0, log: true }, [1, 10])).toEqual([1, 10]);
});

test('zooming stays within the whole', () => {
  expect(zoomed([0, 100], 95, 0.5, [0, 100])).toEqual([50, 100]);
  expect(zoomed([20, 80], 50, 2, [0, 100])).toBeUndefined();
});
