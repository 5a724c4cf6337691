import type { Range } from './plot-model';

/** From the most ticks in a decade to the fewest. */
const MULTIPLES = [[1, 2, 3, 5, 7], [1, 2, 5], [1, 3], [1]];
/** Over a smaller ratio than this, a logarithmic axis is nearly even, and takes even steps. */
const NEARLY_EVEN = 4;

/** Round values for a logarithmic axis, at most about `most` of them, however far it is zoomed. */
export function logTicks([from, to]: Range, most: number): number[] {
  const inRange = (ticks: number[]): number[] =>
    ticks.map((tick) => Number(tick.toPrecision(12))).filter((tick) => tick >= from && tick <= to);
  const counting = (first: number, last: number): number[] =>
    Array.from({ length: last - first + 1 }, (_, i) => first + i);

  if (to < NEARLY_EVEN * from) {
    // The steps crowd at the upper end.
    const least = (to * Math.log(to / from)) / most;
    const decade = 10 ** Math.floor(Math.log10(least));
    const step = decade * [1, 2, 5, 10].find((multiple) => multiple * decade >= least)!;
    return inRange(counting(Math.floor(from / step), Math.ceil(to / step)).map((i) => i * step));
  }
  const decades = counting(Math.floor(Math.log10(from)), Math.floor(Math.log10(to)));
  const choices = MULTIPLES.map((multiples) =>
    inRange(decades.flatMap((decade) => multiples.map((multiple) => multiple * 10 ** decade))),
  );
  const powers = choices[choices.length - 1];
  return (
    choices.find(({ length }) => length <= most) ??
    powers.filter((_, i) => i % Math.ceil(powers.length / most) === 0)
  );
}
