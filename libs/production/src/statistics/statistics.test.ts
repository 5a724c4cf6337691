import { capabilityIndex, D2, histogramBins, standardDeviationOf } from './capability';
import { baselineOf, controlLimits, ewma, ewmaLimits } from './control-chart';

describe('the NIST/SEMATECH e-Handbook of Statistical Methods', () => {
  const FLOW_RATES = [49.6, 47.6, 49.9, 51.3, 47.8, 51.2, 52.6, 52.4, 53.6, 52.1];

  test('6.3.2.2, an individuals chart', () => {
    const baseline = baselineOf(FLOW_RATES)!;
    expect(baseline.mean).toBeCloseTo(50.81, 10);
    expect(baseline.sigma * D2).toBeCloseTo(1.8778, 4);
    expect(controlLimits(baseline).upper).toBeCloseTo(55.8041, 4);
    expect(controlLimits(baseline).lower).toBeCloseTo(45.8159, 4);
  });

  test('6.3.2.4, an EWMA chart', () => {
    const values = [52.0, 47.0, 53.0, 49.3, 50.1, 47.0, 51.0, 50.1, 51.2, 50.5, ...FLOW_RATES];
    const published = [
      50.6, 49.52, 50.56, 50.18, 50.16, 49.21, 49.75, 49.85, 50.26, 50.33, 50.11, 49.36, 49.52, 50.05, 49.38,
      49.92, 50.73, 51.23, 51.94, 51.99,
    ];
    expect(ewma(values, 50, 0.3)).toEqual(published.map((value) => expect.closeTo(value, 2)));
    const { lower, upper } = ewmaLimits({ mean: 50, sigma: 2.0539, count: 20 }, 0.3);
    expect(upper).toBeCloseTo(52.5884, 3);
    expect(lower).toBeCloseTo(47.4115, 3);
  });
});

test('capability is the distance to the nearer bound in threes of sigma', () => {
  expect(capabilityIndex(16, 2, { min: 8, max: 20 })).toBeCloseTo(2 / 3, 12);
  expect(capabilityIndex(16, 2, { min: 8, max: null })).toBeCloseTo(4 / 3, 12);
  expect(capabilityIndex(23, 1, { min: 8, max: 20 })).toBe(-1);
});

test('capability has no value without a bound or without scatter', () => {
  expect(capabilityIndex(16, 2, { min: null, max: null })).toBeNull();
  expect(capabilityIndex(16, 0, { min: 8, max: 20 })).toBeNull();
  expect(capabilityIndex(16, null, { min: 8, max: 20 })).toBeNull();
});

test('the standard deviation keeps its digits beside a large mean', () => {
  expect(standardDeviationOf([1e9 + 1, 1e9 + 3, 1e9 + 2])).toBe(1);
});

test('one broken sample does not widen the baseline', () => {
  const values = Array.from({ length: 30 }, (_, i) => (i === 12 ? 500 : 10 + Math.sin(2 * i)));
  expect(baselineOf(values)).toMatchObject({ mean: expect.closeTo(10, 0), count: 29 });
});

test('equal values get one bin of some width', () => {
  expect(histogramBins(0, 0, 9)).toEqual({ start: -0.5, width: 1, bins: 1 });
  expect(histogramBins(0, 10, 100)).toEqual({ start: 0, width: 0.5, bins: 20 });
});
