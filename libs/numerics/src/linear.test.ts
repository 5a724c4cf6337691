import { invertPositive, LinearFit, seededRandom, solveLinear } from '.';

const times = (matrix: ArrayLike<number>, vector: number[]) =>
  vector.map((_, row) => vector.reduce((sum, value, k) => sum + matrix[row * vector.length + k] * value, 0));
const near = (values: number[]) => values.map((value) => expect.closeTo(value, 8));

test.each([1, 2, 5, 13])('solves and inverts random systems of size %d', (size) => {
  const random = seededRandom(size);
  const draw = (length: number) => Array.from({ length }, () => random.normal());
  const [matrix, wanted] = [draw(size * size), draw(size)];
  expect([...solveLinear(matrix, times(matrix, wanted))!]).toEqual(near(wanted));

  const rowOf = (row: number) => matrix.slice(row * size, (row + 1) * size);
  const positive = Float64Array.from(wanted.flatMap((_, row) => times(matrix, rowOf(row))));
  expect(times(invertPositive(positive)!, times(positive, wanted))).toEqual(near(wanted));
});

test('pivots round a zero on the diagonal', () => {
  expect([...solveLinear([0, 1, 2, 0], [3, 4])!]).toEqual([2, 3]);
});

test('gives nothing for a singular matrix', () => {
  expect(solveLinear([1, 2, 2, 4], [1, 1])).toBeUndefined();
  expect(invertPositive(Float64Array.of(1, 2, 2, 4))).toBeUndefined();
});

test('LinearFit weighs its equations', () => {
  const fit = new LinearFit(1);
  fit.add([1], 0, 3);
  fit.add([1], 8);
  expect([...fit.solve()!]).toEqual([2]);
});
