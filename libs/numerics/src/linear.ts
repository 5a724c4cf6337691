import { copyOf, zeros } from './arrays';

// Matrices are small and square, and lie row by row in a Float64Array.

/**
 * Solves A·x = b by Gaussian elimination with partial pivoting. `vector` becomes x and `matrix` is spoilt.
 * Returns false where A is singular.
 */
export function solveInPlace(matrix: Float64Array, vector: Float64Array): boolean {
  const size = vector.length;
  for (let column = 0; column < size; column++) {
    raisePivot(matrix, vector, column);
    const pivot = matrix[column * size + column];
    if (!(Math.abs(pivot) > 0)) return false;
    for (let row = column + 1; row < size; row++) {
      const factor = matrix[row * size + column] / pivot;
      for (let k = column + 1; k < size; k++) matrix[row * size + k] -= factor * matrix[column * size + k];
      vector[row] -= factor * vector[column];
    }
  }
  for (let row = size - 1; row >= 0; row--) {
    for (let k = row + 1; k < size; k++) vector[row] -= matrix[row * size + k] * vector[k];
    vector[row] /= matrix[row * size + row];
    if (!Number.isFinite(vector[row])) return false;
  }
  return true;
}

function raisePivot(matrix: Float64Array, vector: Float64Array, column: number): void {
  const size = vector.length;
  let best = column;
  for (let row = column + 1; row < size; row++) {
    if (Math.abs(matrix[row * size + column]) > Math.abs(matrix[best * size + column])) best = row;
  }
  if (best === column) return;
  for (let k = column; k < size; k++) swap(matrix, best * size + k, column * size + k);
  swap(vector, best, column);
}

function swap(values: Float64Array, a: number, b: number): void {
  const kept = values[a];
  values[a] = values[b];
  values[b] = kept;
}

/** The x of A·x = b, or undefined where A is singular. */
export function solveLinear(matrix: ArrayLike<number>, vector: ArrayLike<number>): Float64Array | undefined {
  const solution = new Float64Array(vector);
  return solveInPlace(new Float64Array(matrix), solution) ? solution : undefined;
}

/** The inverse of a symmetric, positive definite matrix, by Gauss-Jordan elimination. Undefined for any other. */
export function invertPositive(matrix: Float64Array): Float64Array | undefined {
  const size = Math.round(Math.sqrt(matrix.length));
  const inverse = copyOf(matrix);
  for (let column = 0; column < size; column++) {
    const top = column * size;
    const pivot = inverse[top + column];
    if (!(pivot > 0 && pivot < Infinity)) return undefined;
    inverse[top + column] = 1;
    for (let k = 0; k < size; k++) inverse[top + k] /= pivot;
    for (let row = 0; row < matrix.length; row += size) {
      if (row === top) continue;
      const factor = inverse[row + column];
      inverse[row + column] = 0;
      for (let k = 0; k < size; k++) inverse[row + k] -= factor * inverse[top + k];
    }
  }
  return inverse;
}

/** Linear least squares, fed with one equation at a time. Keep the unknowns near 1 in size. */
export class LinearFit {
  private readonly normal: Float64Array;
  private readonly right: Float64Array;

  constructor(private readonly unknowns: number) {
    this.normal = zeros(unknowns * unknowns);
    this.right = zeros(unknowns);
  }

  /** Asks that Σ coefficients[k]·x[k] be `value`. The weight multiplies the squared error. */
  add(coefficients: ArrayLike<number>, value: number, weight = 1): void {
    const { normal, right, unknowns } = this;
    for (let row = 0; row < unknowns; row++) {
      const weighted = weight * coefficients[row];
      if (weighted === 0) continue;
      right[row] += weighted * value;
      for (let k = 0; k < unknowns; k++) normal[row * unknowns + k] += weighted * coefficients[k];
    }
  }

  solve(): Float64Array | undefined {
    return solveLinear(this.normal, this.right);
  }
}
