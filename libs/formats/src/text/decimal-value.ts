/** The powers of ten that a float holds exactly. */
const POWERS = Float64Array.from({ length: 23 }, (_, exponent) => Number(`1e${exponent}`));
const MOST_TAIL_DIGITS = 4;
const SPLITTER = 2 ** 27 + 1;

/**
 * The float nearest to (head·10^tailDigits + tail)·10^exponent, where head and tail are exact whole numbers.
 * NaN in the rare cases that need `Number()` to decide.
 */
export function decimalValue(head: number, tail: number, tailDigits: number, exponent: number): number {
  if (Math.abs(exponent) >= POWERS.length) return NaN;
  // One operation on two exact floats rounds correctly.
  if (tailDigits === 0) return exponent < 0 ? head / POWERS[-exponent] : head * POWERS[exponent];
  if (tailDigits > MOST_TAIL_DIGITS || exponent > 0) return NaN;
  // More digits than a float holds: divide, carrying the rounding errors along.
  const divisor = POWERS[-exponent];
  const high = head * POWERS[tailDigits];
  const low = productError(head, POWERS[tailDigits]) + tail;
  const quotient = high / divisor;
  const correction = (high - quotient * divisor - productError(quotient, divisor) + low) / divisor;
  const value = quotient + correction * (1 + 1e-12);
  return value === quotient + correction * (1 - 1e-12) ? value : NaN;
}

/** What the float product a·b lacks of the true one, exactly (Dekker). */
function productError(a: number, b: number): number {
  const aHigh = SPLITTER * a - (SPLITTER * a - a);
  const bHigh = SPLITTER * b - (SPLITTER * b - b);
  const aLow = a - aHigh;
  const bLow = b - bHigh;
  return aHigh * bHigh - a * b + aHigh * bLow + aLow * bHigh + aLow * bLow;
}
