import fc from 'fast-check';
import {
  applyErrorTerms,
  calibrationWarnings,
  CLASSIC_KIT,
  complex,
  IDEAL_KIT,
  interpolate,
  linearGrid,
  mergeSweeps,
  pointAt,
  reflectionOf,
  solveErrorTerms,
  standardReflection,
  sweepOf,
  verifyStandard,
} from '..';

const { abs, add, divide, multiply, of, polar, scale, subtract } = complex;
const GRID = linearGrid(1e6, 100e6, 201);
const LOW = { start: 0.5e6, stop: 1.5e6 };
const HIGH = { start: 20e6, stop: 200e6 };
const TWO_BANDS = Float64Array.from([
  ...linearGrid(LOW.start, LOW.stop, 100),
  ...linearGrid(HIGH.start, HIGH.stop, 300),
]);

const coil = (f) =>
  reflectionOf(complex.parallel(of(1.4, 2 * Math.PI * f * 1.5e-6), of(0, -1 / (2 * Math.PI * f * 8e-12))));

/** An instrument behind a cable, which returns the raw sweep of a device. */
function instrument({ gain = 0.8, delay = 3e-9, match = 0.15, phase = 0.2 } = {}) {
  const read = (reflection, f) => {
    const cable = (share) => polar(1 / (1 + f / 2e9), -4 * Math.PI * f * delay * share);
    const directivity = add(of(0.04, 0.01), scale(cable(0.4), 0.02));
    const tracked = multiply(multiply(cable(1), polar(1, phase)), reflection);
    return scale(
      add(directivity, divide(tracked, subtract(of(1), multiply(scale(cable(1), match), reflection)))),
      gain,
    );
  };
  const measure = (device, grid = GRID) => sweepOf(grid, (f) => read(device(f), f));
  const standards = (grid = GRID, kit = IDEAL_KIT) => {
    const [short, open, load] = ['short', 'open', 'load'].map((name) =>
      measure((f) => standardReflection(name, kit, f), grid),
    );
    return { short, open, load, kit };
  };
  return { measure, standards };
}

const worstError = (sweep, device) =>
  Math.max(...sweep.frequency.map((f, i) => abs(subtract(pointAt(sweep, i), device(f)))));
const shifted = (sweep, by) => sweepOf(sweep.frequency, (_, i) => add(pointAt(sweep, i), polar(by, i * i)));

describe('correction', () => {
  test('recovers a distorted sweep to 1e-9 with any instrument and kit', () => {
    const between = (min, max) => fc.double({ min, max, noNaN: true });
    const instruments = fc.record({
      gain: between(0.01, 500),
      delay: between(0, 2e-8),
      match: between(0, 0.5),
      phase: between(-3, 3),
    });
    const kits = fc.record({
      shortResistance: between(0, 1),
      shortInductance: between(0, 1e-8),
      openCapacitance: between(0, 2e-12),
      loadResistance: between(40, 75),
    });
    const recovers = (flaws, kit) => {
      const { measure, standards } = instrument(flaws);
      expect(
        worstError(applyErrorTerms(solveErrorTerms(standards(GRID, kit)), measure(coil)), coil),
      ).toBeLessThan(1e-9);
    };
    fc.assert(fc.property(instruments, kits, recovers), { seed: 1 });
  });

  test('takes the classic short as Γ = −0.998', () => {
    expect(standardReflection('short', CLASSIC_KIT, 1e6).re).toBeCloseTo(-0.998, 5);
  });

  test('interpolates behind a long cable a thousand times better than straight lines do', () => {
    const { measure, standards } = instrument({ delay: 15e-9 });
    const terms = solveErrorTerms(standards(linearGrid(1e6, 100e6, 51)));
    const raw = measure(coil, linearGrid(1e6, 100e6, 777));
    const straight = { ...terms, frequency: raw.frequency };
    for (const key of ['directivity', 'sourceMatch', 'reflectionTracking']) {
      straight[key] = interpolate(terms.frequency, terms[key], raw.frequency);
    }
    const error = worstError(applyErrorTerms(terms, raw), coil);
    expect(error).toBeLessThan(worstError(applyErrorTerms(straight, raw), coil) / 1000);
  });

  test('does not magnify noise where overlapping bands put points close together', () => {
    const { measure, standards } = instrument();
    const grid = mergeSweeps([
      measure(coil),
      measure(
        coil,
        GRID.map((f) => f + 3),
      ),
    ]).frequency;
    const clean = standards(grid);
    const terms = solveErrorTerms({ ...clean, open: shifted(clean.open, 1e-4) });
    expect(worstError(applyErrorTerms(terms, measure(coil, linearGrid(2e6, 99e6, 333))), coil)).toBeLessThan(
      1e-3,
    );
  });

  test.each([1, 2, 3])('works from a calibration of %i points', (points) => {
    const { measure, standards } = instrument();
    const terms = solveErrorTerms(standards(linearGrid(13e6, 14e6, points)));
    const raw = measure(coil, Float64Array.of(points === 1 ? 13.0001e6 : 13.3e6));
    expect(worstError(applyErrorTerms(terms, raw), coil)).toBeLessThan(1e-5);
  });
});

describe('the calibrated span', () => {
  const { measure, standards } = instrument();

  test('names both ranges when a sweep leaves it', () => {
    expect(() =>
      applyErrorTerms(solveErrorTerms(standards()), measure(coil, linearGrid(1e6, 101e6, 50))),
    ).toThrow(/covers 1 MHz to 101 MHz, but the calibration only 1 MHz to 100 MHz/);
  });

  test.each([[undefined], [[HIGH, LOW]]])('excludes the gap between two bands, given as %j', (bands) => {
    const terms = solveErrorTerms({ ...standards(TWO_BANDS), bands });
    expect(terms.spans).toEqual([LOW, HIGH]);
    expect(() => applyErrorTerms(terms, measure(coil, linearGrid(10e6, 20e6, 11)))).toThrow(
      /10 MHz lies in a gap/,
    );
    const inBoth = measure(coil, Float64Array.of(0.7e6, 1.499e6, 20.01e6, 150e6));
    expect(worstError(applyErrorTerms(terms, inBoth), coil)).toBeLessThan(1e-8);
  });

  test('has no gap on a logarithmic grid', () => {
    const grid = linearGrid(4, 8, 9).map((exponent) => 10 ** exponent);
    expect(solveErrorTerms(standards(grid)).spans).toHaveLength(1);
  });

  test('allows for a few instrument ticks at its ends', () => {
    const raw = measure(coil, linearGrid(1e6 - 70, 100e6 + 70, 50));
    expect(worstError(applyErrorTerms(solveErrorTerms(standards()), raw), coil)).toBeLessThan(1e-6);
  });

  test('is no wider than the readings, whatever the bands claim', () => {
    const terms = solveErrorTerms({ ...standards(), bands: [{ start: 1e6, stop: 200e6 }] });
    expect(terms.spans).toEqual([{ start: 1e6, stop: 100e6 }]);
  });
});

describe.each([1, 300])('bad standards at a raw scale of %i', (gain) => {
  const { standards } = instrument({ gain });
  const good = standards();

  test.each([
    ['short', 'open'],
    ['short', 'load'],
    ['open', 'load'],
  ])('names a %s and %s that are nearly the same', (first, second) => {
    for (const apart of [0, 0.06 * gain]) {
      expect(() => solveErrorTerms({ ...good, [second]: shifted(good[first], apart) })).toThrow(
        `The ${first} and the ${second} are nearly the same`,
      );
    }
  });

  test('finds a mistake in the smaller band alone', () => {
    const both = standards(TWO_BANDS);
    const open = sweepOf(TWO_BANDS, (f, i) => pointAt(f < 2e6 ? shifted(both.short, 0.01) : both.open, i));
    expect(() => solveErrorTerms({ ...both, open })).toThrow(/short and the open/);
  });

  test('refuses three readings of one thing', () => {
    const noisy = (seed) =>
      sweepOf(GRID, (_, i) =>
        add(
          pointAt(good.open, i),
          of(Math.sin(seed * i * i + seed) * 1e-3, Math.sin(seed * i ** 3 + 1) * 1e-3),
        ),
      );
    expect(() => solveErrorTerms({ short: noisy(1), open: noisy(2), load: noisy(3) })).toThrow(
      /nearly the same/,
    );
    expect(() => solveErrorTerms({ short: good.open, open: good.open, load: good.open })).toThrow(
      /nearly the same/,
    );
  });

  test.each(['short', 'open'])('notices a %s swapped with the load', (name) => {
    expect(() => solveErrorTerms({ ...good, [name]: good.load, load: good[name] })).toThrow(
      `The ${name} and the load seem to be swapped`,
    );
  });

  test('puts up with a spike', () => {
    const open = sweepOf(GRID, (_, i) => pointAt(i === 0 ? shifted(good.load, 0.01) : good.open, i));
    expect(solveErrorTerms({ ...good, open }).spans).toHaveLength(1);
  });

  test('refuses different grids and an impossible kit', () => {
    expect(() => solveErrorTerms({ ...good, load: standards(linearGrid(1e6, 90e6, 201)).load })).toThrow(
      /load \(201 points, 1 MHz to 90 MHz\)/,
    );
    expect(() => solveErrorTerms({ ...good, kit: { ...IDEAL_KIT, openCapacitance: 0.5 } })).toThrow(
      /open's capacitance/,
    );
  });
});

describe('warnings', () => {
  const codes = (standards, raw) => {
    const terms = solveErrorTerms(standards);
    return calibrationWarnings(terms, raw, applyErrorTerms(terms, raw)).map(({ code }) => code);
  };
  const { measure, standards } = instrument();

  test.each([0, Math.PI])('are absent for a sound bridge with a phase of %f', (phase) => {
    const sound = instrument({ phase });
    expect(codes(sound.standards(), sound.measure(coil))).toEqual([]);
  });

  test('name a calibration applied to a corrected sweep', () => {
    expect(codes(standards(), sweepOf(GRID, coil))).toEqual(['calibrated-twice']);
  });

  test('name a short swapped with the open', () => {
    const { short, open, load } = standards();
    expect(codes({ short: open, open: short, load }, measure(coil))).toEqual(['short-open-swapped']);
  });

  test('name standards that the instrument had corrected', () => {
    const [short, open, load] = [-1, 1, 0].map((value) =>
      shifted(
        sweepOf(GRID, () => of(value)),
        0.001,
      ),
    );
    expect(codes({ short, open, load }, sweepOf(GRID, coil))).toEqual(['standards-already-corrected']);
  });
});

describe('verification', () => {
  const { measure, standards } = instrument();
  const terms = solveErrorTerms(standards());

  test.each([
    [0.002, 'good'],
    [0.02, 'marginal'],
    [0.1, 'bad'],
  ])('calls a load that reads %f %s', (offset, verdict) => {
    const result = verifyStandard(
      terms,
      IDEAL_KIT,
      'load',
      measure(() => of(0, offset)),
    );
    expect(result).toMatchObject({
      verdict,
      deviation: expect.closeTo(offset, 9),
      rms: expect.closeTo(offset, 9),
    });
  });

  test('reports a spike without failing for it', () => {
    const result = verifyStandard(
      terms,
      IDEAL_KIT,
      'open',
      measure((f) => of(f === GRID[3] ? 0.7 : 1)),
    );
    expect(result).toMatchObject({ verdict: 'good', worst: expect.closeTo(0.3, 9), worstFrequency: GRID[3] });
  });

  test('names the standard that is really attached', () => {
    expect(verifyStandard(terms, IDEAL_KIT, 'short', standards().open)).toMatchObject({
      verdict: 'bad',
      looksLike: 'open',
    });
  });
});
