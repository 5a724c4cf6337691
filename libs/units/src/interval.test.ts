import { formatInterval, parseInterval } from './interval';

test.each([
  ['30s', 30, '30 s'],
  ['120 min', 7200, '2 h'],
  ['1,5h', 5400, '90 min'],
  ['1d', 86_400, '1 d'],
  ['2.5s', 2.5, '2.5 s'],
])('the interval %s', (text, seconds, shown) => {
  expect(parseInterval(text)).toBe(seconds);
  expect(formatInterval(seconds)).toBe(shown);
});

test.each(['5', '5m', '-1h', ''])('"%s" is refused, since its meaning is in doubt', (text) => {
  expect(() => parseInterval(text)).toThrow('not an interval');
});
