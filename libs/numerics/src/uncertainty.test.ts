import { propagate } from '.';

test('propagate heeds the correlation of the parameters', () => {
  const covariance = Float64Array.of(4, 3, 3, 9);
  const deviations = propagate(([a, b]) => [a + b, a - b, a * b], Float64Array.of(2, 5), covariance);
  expect(deviations).toEqual(
    [19, 7, 25 * 4 + 4 * 9 + 20 * 3].map((variance) => expect.closeTo(Math.sqrt(variance), 5)),
  );
});
