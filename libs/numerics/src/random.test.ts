import { quantile, seededRandom } from '.';

const draws = (next: () => number) => Array.from({ length: 20_000 }, next);

test('a seed gives the same numbers each time, and its neighbour others', () => {
  const [first, again, other] = [5, 5, 6].map((seed) => seededRandom(seed).uniform());
  expect(again).toBe(first);
  expect(other).not.toBeCloseTo(first, 3);
});

test('the distributions have the right quantiles', () => {
  const random = seededRandom(1);
  expect(
    quantile(
      draws(() => random.uniform(2, 6)),
      0.25,
    ),
  ).toBeCloseTo(3, 1);
  expect(
    quantile(
      draws(() => random.logUniform(0.1, 10)),
      0.5,
    ),
  ).toBeCloseTo(1, 1);
  expect(
    quantile(
      draws(() => random.normal(1, 0.5)),
      0.975,
    ),
  ).toBeCloseTo(1.98, 1);
});
