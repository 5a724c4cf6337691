import fc from 'fast-check';
import { readPlainRows } from './plain-rows';

function scanNumbers(line) {
  const values = [];
  const { rows } = readPlainRows(`1 ${line}\n`, 1 + line.split(/\s+/).length, 1, values);
  return rows === 1 ? values.slice(1) : undefined;
}

test('stops before the first line of another kind', () => {
  const values = [];
  expect(readPlainRows(' 1 2 \n3\t4\n5 6 ! µ\n7 8\n', 2, 10, values)).toEqual({ rows: 2, characters: 10 });
  expect(values).toEqual([1, 2, 3, 4]);
});

test('gives the very floats that Number gives', () => {
  const digits = (maxLength) =>
    fc.string({ unit: fc.constantFrom(...'0123456789'), minLength: 1, maxLength, size: 'max' });
  const word = fc.oneof(
    fc.double({ noNaN: true, noDefaultInfinity: true }).map(String),
    fc
      .tuple(
        fc.constantFrom('', '-', '+'),
        digits(4),
        digits(19),
        fc.constantFrom('', 'e3', 'E-007', 'e+25', 'e-400'),
      )
      .map(([sign, whole, decimals, exponent]) => `${sign}${whole}.${decimals}${exponent}`),
  );
  const holds = (words) => expect(scanNumbers(words.join(' \t'))).toEqual(words.map(Number));
  fc.assert(fc.property(fc.array(word, { minLength: 10, maxLength: 20 }), holds), { seed: 1, numRuns: 500 });
});

test.each(['9007199254740993', '9007199254740995', '4503599627370497.5', '5.', '.5', '-0', '1e999'])(
  'rounds %s as Number does',
  (word) => expect(scanNumbers(word)).toEqual([Number(word)]),
);

test.each(['.', '-', '1 -', '1e', '1e+', '1e5.5', '1.2.3', '1-2', '0x10', '1,5', 'e5', '--1'])(
  'leaves %s alone',
  (text) => expect(scanNumbers(text)).toBeUndefined(),
);
