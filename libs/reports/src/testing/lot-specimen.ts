import { seededRandom } from '@coilbench/numerics';
import { baselineOf, controlLimits, ewma } from '@coilbench/production';

const METRIC = 'resonance.frequency';
const limits = { min: 13.41e6, max: 13.71e6 };

/** A lot whose resonance creeps upwards in its second half. */
export function lotOf(count) {
  const random = seededRandom(1);
  const values = Array.from(
    { length: count },
    (_, i) => random.normal(13.56e6, 2e4) + Math.max(0, i / count - 0.5) * 2e5,
  );
  const timeOf = (i) => new Date(Date.UTC(2025, 2, 4, 8, i)).toISOString();
  const baseline = baselineOf(values.slice(0, 30));
  const control = baseline && controlLimits(baseline);
  const smoothed = ewma(values, values[0]);
  const samples = values.map((value, i) => ({
    measuredAt: timeOf(i),
    serial: `SN-${i + 1}`,
    station: 'bench-1',
    verdict: 'pass',
    metrics: { [METRIC]: value },
  }));
  const points = values.map((value, i) => ({
    measuredAt: timeOf(i),
    value,
    smoothed: smoothed[i],
    outlier: value > control?.upper,
  }));
  const drift = { pattern: 'creep', shift: 1e5, sigmas: 5, since: timeOf(count / 2) };
  const histogram = { start: 13.5e6, width: 4e4, counts: [3, 9, 7, 2] };
  const figures = { count, mean: 13.585e6, sd: 3.8e4, min: 13.51e6, max: 13.68e6, cpk: 2.08, ppk: 1.1 };
  return {
    ...{ project: 'Door reader', lot: '2025-W10', madeAt: timeOf(count), samples },
    statistics: {
      ...{ count, units: count, yield: 0.95, firstPassYield: 0.9, finalYield: 0.98, simulated: true },
      verdicts: { pass: 56, marginal: 1, fail: 2, error: 1 },
      failures: [{ label: 'Resonance too high', count: 2 }],
      metrics: { [METRIC]: { ...figures, limits, drift, histogram } },
    },
    charts: [{ design: 'Main', metric: METRIC, points, baseline: baseline && { control }, calibrations: [] }],
  };
}
