import { Problem } from '@coilbench/problem';
import { formatNominal } from '@coilbench/units';
import { uniteSpans, type Span } from './bands';
import { add, divide, multiply, subtract } from './complex';
import { interpolate } from './interpolation';
import { IDEAL_KIT, STANDARDS, standardReflection, type MeasuredStandards } from './standards';
import { complexArray, pointAt, sweepOf, type ComplexArray, type Sweep } from './sweep';

/** The one-port error model: a raw reading is M = directivity + tracking·Γ/(1 − sourceMatch·Γ). */
export interface ErrorTerms {
  readonly frequency: Float64Array;
  readonly directivity: ComplexArray;
  readonly sourceMatch: ComplexArray;
  readonly reflectionTracking: ComplexArray;
  /** Where the terms hold. */
  readonly spans: readonly Span[];
}

export function solveErrorTerms(standards: MeasuredStandards): ErrorTerms {
  const { frequency } = standards.short;
  const terms = {
    frequency,
    directivity: complexArray(frequency.length),
    sourceMatch: complexArray(frequency.length),
    reflectionTracking: complexArray(frequency.length),
    spans: uniteSpans(standards.bands ?? [{ start: frequency[0], stop: frequency[frequency.length - 1] }]),
  };
  for (let i = 0; i < frequency.length; i++) {
    // M = a + bΓ + cΓM for each standard
    const m = STANDARDS.map((standard) => pointAt(standards[standard], i));
    const g = STANDARDS.map((standard) =>
      standardReflection(standard, standards.kit ?? IDEAL_KIT, frequency[i]),
    );
    const gm = m.map((reading, k) => multiply(reading, g[k]));
    const [m0, m1, g0, g1, p0, p1] = [m, g, gm].flatMap((v) => [subtract(v[0], v[2]), subtract(v[1], v[2])]);
    const determinant = subtract(multiply(g0, p1), multiply(g1, p0));
    const b = divide(subtract(multiply(m0, p1), multiply(m1, p0)), determinant);
    const c = divide(subtract(multiply(g0, m1), multiply(g1, m0)), determinant);
    const a = subtract(m[2], add(multiply(b, g[2]), multiply(c, gm[2])));
    const tracking = add(b, multiply(a, c));
    [terms.directivity.re[i], terms.directivity.im[i]] = [a.re, a.im];
    [terms.sourceMatch.re[i], terms.sourceMatch.im[i]] = [c.re, c.im];
    [terms.reflectionTracking.re[i], terms.reflectionTracking.im[i]] = [tracking.re, tracking.im];
  }
  return terms;
}

export function applyErrorTerms(terms: ErrorTerms, raw: Sweep): Sweep {
  const outside = raw.frequency.find((f) => !terms.spans.some((span) => span.start <= f && f <= span.stop));
  if (outside !== undefined) {
    throw new Problem(
      'outside-calibration',
      `The sweep has a point at ${formatNominal(outside, 'Hz')}, outside the calibration. Calibrate over the whole sweep.`,
    );
  }
  const [directivity, sourceMatch, tracking] = [
    terms.directivity,
    terms.sourceMatch,
    terms.reflectionTracking,
  ].map((term) => interpolate(terms.frequency, term, raw.frequency));
  return sweepOf(raw.frequency, (_, i) => {
    const offset = subtract(pointAt(raw, i), pointAt(directivity, i));
    return divide(offset, add(pointAt(tracking, i), multiply(pointAt(sourceMatch, i), offset)));
  });
}
