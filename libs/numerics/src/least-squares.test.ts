import { fitLeastSquares, fitRobustly, seededRandom, type Model } from '.';

const modelOf = (size: number, residual: (parameters: Float64Array, i: number) => number): Model => ({
  size,
  residuals: (parameters, residuals) => residuals.forEach((_, i) => (residuals[i] = residual(parameters, i))),
});
const Y = [1.1, 2.9, 5.2, 6.8, 9];
const LINE = modelOf(Y.length, ([offset, slope], i) => offset + slope * i - Y[i]);
const near = (values: number[], digits = 5) => values.map((value) => expect.closeTo(value, digits));

describe('fitLeastSquares', () => {
  test("finds the bottom of Rosenbrock's valley", () => {
    const valley = modelOf(2, ([x, y], i) => (i === 0 ? 10 * (y - x * x) : 1 - x));
    expect([...fitLeastSquares(valley, [-1.2, 1]).parameters]).toEqual(near([1, 1]));
  });

  test('gives the textbook line and its covariance', () => {
    const solution = fitLeastSquares(LINE, [0, 0]);
    expect([...solution.parameters]).toEqual(near([1.06, 1.97]));
    expect([...solution.covariance()!]).toEqual(near([0.6, -0.2, -0.2, 0.1]));
    expect(solution.converged).toBe(true);
  });

  test('stops at a bound, and fits the rest to it', () => {
    expect([...fitLeastSquares(LINE, [0, 0], { upper: [Infinity, 1.5] }).parameters]).toEqual(near([2, 1.5]));
  });

  test('holds a parameter between equal bounds, with no uncertainty', () => {
    const solution = fitLeastSquares(LINE, [0, 0], { lower: [-Infinity, 2], upper: [Infinity, 2] });
    expect([...solution.parameters]).toEqual(near([1, 2]));
    expect([...solution.covariance()!]).toEqual(near([0.2, 0, 0, 0]));
  });

  test('weighs the readings and a prior as a weighted mean does', () => {
    const prior = { mean: [10], deviation: [0.5], noise: 1 };
    const { parameters } = fitLeastSquares(
      modelOf(2, ([mean], i) => mean - i),
      [0],
      { weights: Float64Array.of(1, 3), prior },
    );
    expect(parameters[0]).toBeCloseTo((3 * 1 + 4 * 10) / 8, 5);
  });

  test('reports a model that fails at the start', () => {
    expect(
      fitLeastSquares(
        modelOf(2, () => NaN),
        [0],
      ),
    ).toMatchObject({ converged: false, cost: NaN });
  });
});

test('fitRobustly finds the centre and the scatter of points among spikes', () => {
  const random = seededRandom(3);
  const isSpike = (i: number) => Math.floor(i / 2) % 5 === 0;
  const values = Array.from(
    { length: 600 },
    (_, i) => random.normal(i % 2 ? -2 : 1, 0.01) + (isSpike(i) ? 3 : 0),
  );
  const solution = fitRobustly(
    modelOf(values.length, (centre, i) => centre[i % 2] - values[i]),
    [1.2, -1.7],
  );
  expect([...solution.parameters]).toEqual(near([1, -2], 2));
  expect(solution.outliers).toBe(60);
  expect(solution.scatter).toBeCloseTo(0.01, 2);
});
