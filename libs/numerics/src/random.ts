/** A repeatable stream of random numbers. Not for secrets. */
export interface Random {
  /** From `low` up to, but not including, `high`. Default: 0 to 1. */
  uniform(low?: number, high?: number): number;
  /** Every ratio between two positive bounds is as likely. */
  logUniform(low: number, high: number): number;
  normal(mean?: number, deviation?: number): number;
  pick<T>(choices: readonly T[]): T;
}

export function seededRandom(seed: number): Random {
  // A Weyl sequence, scrambled by an integer hash. Hashing the seed too keeps neighbouring seeds unrelated.
  let state = scramble(seed ^ scramble(seed / 2 ** 32));
  const unit = (): number => {
    state = (state + 0x9e3779b9) | 0;
    return scramble(state) / 2 ** 32;
  };
  return {
    uniform: (low = 0, high = 1) => low + (high - low) * unit(),
    logUniform: (low, high) => low * (high / low) ** unit(),
    // Box-Muller
    normal: (mean = 0, deviation = 1) =>
      mean + deviation * Math.sqrt(-2 * Math.log(1 - unit())) * Math.cos(2 * Math.PI * unit()),
    pick: (choices) => choices[Math.floor(unit() * choices.length)],
  };
}

function scramble(value: number): number {
  let bits = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return (bits ^ (bits >>> 16)) >>> 0;
}
