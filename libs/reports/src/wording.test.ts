import { formatPercent } from './wording';

test.each([
  [formatPercent(0.99996), '99.9 %'],
  [formatPercent(0 / 0), '–'],
])('%s is written as %s', (actual, expected) => expect(actual).toBe(expected));
