import fc from 'fast-check';
import { scaleOf } from './scale';
import { thinCurve, thinDots } from './thinning';

describe('thinning', () => {
  const points = Array.from({ length: 200_001 }, (_, i) => ({ x: i / 1000, y: 50 + Math.sin(i) }));
  points[12_345].y = 0;
  points[123_456].y = 100;

  it.each([
    ['a curve', thinCurve],
    ['dots', thinDots],
  ])('keeps the single-point peaks of %s', (_, thin) => {
    const kept = thin(points, 0.5);
    expect(kept.length).toBeLessThan(2500);
    expect(kept).toEqual(expect.arrayContaining([points[12_345], points[123_456]]));
  });

  it('leaves a sparse curve alone', () => {
    const sparse = points.filter((_, i) => i % 1000 === 0);
    expect(thinCurve(sparse, 0.5)).toEqual(sparse);
  });
});

describe('an axis', () => {
  it('puts the prefix in its caption', () => {
    const { caption, ticks } = scaleOf({ title: 'Resonance', unit: 'Hz' }, [[13.41e6, 13.71e6]]);
    expect(caption).toBe('Resonance (MHz)');
    expect(ticks.map(({ label }) => label).join(' ')).toBe('13.40 13.45 13.50 13.55 13.60 13.65 13.70 13.75');
  });

  it('covers any data with a few distinct ticks', () => {
    const value = fc
      .tuple(fc.integer({ min: -1e6, max: 1e6 }), fc.integer({ min: -18, max: 6 }))
      .map(([digits, exponent]) => digits * 10 ** exponent);
    const property = fc.property(fc.array(value, { maxLength: 4 }), fc.boolean(), (data, logarithmic) => {
      const { ticks, share } = scaleOf({ title: '', unit: 'F', logarithmic }, [[...data, NaN]]);
      expect(ticks.length).toBeGreaterThan(0);
      expect(ticks.length).toBeLessThan(13);
      expect(new Set(ticks.map(({ label }) => label)).size).toBe(ticks.length);
      for (const shown of data.filter((one) => !logarithmic || one > 0)) {
        expect(Math.abs(share(shown) - 0.5)).toBeLessThan(0.501);
      }
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  });
});
