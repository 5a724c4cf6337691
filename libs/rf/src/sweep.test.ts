import {
  checkSweep,
  complex,
  linearGrid,
  MAX_SWEEP_POINTS,
  mergeSweeps,
  sliceSweep,
  spansCover,
  sweepOf,
} from '.';

const flat = (frequencies, value = 0) => sweepOf(Float64Array.from(frequencies), () => complex.of(value));

test('merges bands in rising order, keeping the first of a shared frequency', () => {
  const merged = mergeSweeps([flat([3, 4], 1), flat([1, 3], 2)]);
  expect([[...merged.frequency], [...merged.re]]).toEqual([
    [1, 3, 4],
    [2, 1, 1],
  ]);
});

test('slices with both ends included', () => {
  expect([...sliceSweep(flat([1, 2, 3, 4]), 2, 3).frequency]).toEqual([2, 3]);
});

test('counts touching bands as covering what spans them, and a gap as not', () => {
  const wanted = [{ start: 2, stop: 5 }];
  expect(
    spansCover(
      [
        { start: 3, stop: 6 },
        { start: 1, stop: 3 },
      ],
      wanted,
    ),
  ).toBe(true);
  expect(
    spansCover(
      [
        { start: 4, stop: 6 },
        { start: 1, stop: 3 },
      ],
      wanted,
    ),
  ).toBe(false);
});

test.each([
  [flat([]), /empty/],
  [flat([1, 1]), /does not rise/],
  [flat([1], NaN), /not a number/],
  [flat(linearGrid(1, 1e6, MAX_SWEEP_POINTS + 1)), /limit/],
])('refuses broken sweep %#', (sweep, message) => expect(() => checkSweep(sweep)).toThrow(message));
