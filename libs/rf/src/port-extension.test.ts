import { complex, estimatePortExtension, extendPort, linearGrid, reflectionOf, sweepOf } from '.';

const { add, of, polar } = complex;

const lead = (end, delay, grid) =>
  sweepOf(grid, (f, i) =>
    add(polar(0.98 * end, -4 * Math.PI * f * delay), polar(i % 37 === 0 ? 0.4 : 0.002, i * i)),
  );

test.each([
  ['open', 1, 0.5e-9, linearGrid(1e6, 30e6, 201)],
  ['short', -1, 0.5e-9, linearGrid(10e6, 20e6, 201)],
  ['open', 1, 25e-9, linearGrid(20e6, 200e6, 1200)],
  ['short', -1, 25e-9, linearGrid(20e6, 200e6, 1200)],
])('finds the delay of a noisy lead with its end %s', (termination, end, delay, grid) => {
  const estimate = estimatePortExtension(lead(end, delay, grid));
  expect(estimate.termination).toBe(termination);
  expect(Math.abs(estimate.delay - delay)).toBeLessThan(3e-12);
});

test('takes a lead out again', () => {
  const { re, im } = extendPort(
    sweepOf(Float64Array.of(13.56e6), (f) => polar(1, -4 * Math.PI * f * 2e-9)),
    2e-9,
  );
  expect([re[0], im[0]]).toEqual([expect.closeTo(1, 12), expect.closeTo(0, 12)]);
});

test('refuses a load and a coil', () => {
  const grid = linearGrid(1e6, 30e6, 201);
  expect(() => estimatePortExtension(sweepOf(grid, () => of(0.01)))).toThrow(/absorbs/);
  const coil = sweepOf(grid, (f) => reflectionOf(of(1, 2 * Math.PI * f * 1.5e-6)));
  expect(() => estimatePortExtension(coil)).toThrow(/not that of a plain delay/);
});
