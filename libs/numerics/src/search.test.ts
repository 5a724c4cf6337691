import { findMinimum } from '.';

test('findMinimum finds a dip between the bounds, or the lower end of a slope', () => {
  expect(findMinimum(Math.cos, 2, 5)).toBeCloseTo(Math.PI, 6);
  expect(findMinimum(Math.exp, 2, 5)).toBeCloseTo(2, 6);
});
