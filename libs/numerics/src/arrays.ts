/** In numbers. A longer array is worth memory of its own. */
const SLAB_LENGTH = 16384;
const BYTES = Float64Array.BYTES_PER_ELEMENT;

let slab = new ArrayBuffer(0);
let used = SLAB_LENGTH;

/**
 * As `new Float64Array(length)`, but several times quicker, as short arrays are cut from one buffer. No place is given
 * out twice. For working values only: an array that is kept, or whose `buffer` is sent, takes the whole slab along.
 */
export function zeros(length: number): Float64Array {
  if (length > SLAB_LENGTH / 4) return new Float64Array(length);
  if (used + length >= SLAB_LENGTH) {
    slab = new ArrayBuffer(SLAB_LENGTH * BYTES);
    used = 0;
  }
  used += length;
  return new Float64Array(slab, (used - length) * BYTES, length);
}

/** A working copy: see `zeros`. */
export function copyOf(values: ArrayLike<number>): Float64Array {
  const copy = zeros(values.length);
  copy.set(values);
  return copy;
}
