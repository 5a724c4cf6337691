import { copyOf } from './arrays';

/** The value that the given fraction of the values lie below, without interpolation. Linear time on average. */
export function quantile(values: ArrayLike<number>, fraction: number): number {
  const pool = copyOf(values);
  const rank = Math.min(Math.floor(fraction * pool.length), pool.length - 1);
  let low = 0;
  let high = pool.length - 1;
  // Hoare's selection
  while (low < high) {
    const pivot = pool[rank];
    let i = low;
    let j = high;
    while (i <= j) {
      while (pool[i] < pivot) i++;
      while (pivot < pool[j]) j--;
      if (i > j) break;
      const kept = pool[i];
      pool[i++] = pool[j];
      pool[j--] = kept;
    }
    if (j < rank) low = i;
    if (rank < i) high = j;
  }
  return pool[rank];
}

/** Of an even count, the upper of the two middle values. */
export function median(values: ArrayLike<number>): number {
  return quantile(values, 0.5);
}
