import { median, quantile, seededRandom } from '.';

test('a quantile is the value at that place of the sorted list, which stays as it was', () => {
  const random = seededRandom(1);
  for (let length = 1; length < 60; length++) {
    const values = Float64Array.from({ length }, () => Math.round(random.normal(0, 5)) + 0.5);
    const [before, sorted, fraction] = [values.slice(), values.toSorted(), random.uniform()];
    expect(quantile(values, fraction)).toBe(sorted[Math.floor(fraction * length)]);
    expect([quantile(values, 0), median(values), quantile(values, 1)]).toEqual([
      sorted[0],
      sorted[length >> 1],
      sorted.at(-1),
    ]);
    expect(values).toEqual(before);
  }
});
