import { zeros } from '.';

test('arrays start as zeros and never overlap, across slabs', () => {
  const arrays = Array.from({ length: 300 }, (_, k) => {
    const array = zeros((k * 37) % 5000);
    expect(array.some((value) => value !== 0)).toBe(false);
    return array.fill(k + 1);
  });
  expect(
    arrays.every((array, k) => array.length === (k * 37) % 5000 && array.every((value) => value === k + 1)),
  ).toBe(true);
});
