import { type DoubleDouble, exactSum, productError, sumError } from '../../arrays/double-double';

export type Matrix = DoubleDouble[][];

/** [AᵀWA] and [AᵀWb], for the least squares of A·c = b. */
export interface NormalEquations {
  gram: Matrix;
  projection: DoubleDouble[];
}

/** Writes a row of A, each entry as the sum `high[j] + low[j]`. */
export type RowWriter = (row: number, high: Float64Array, low: Float64Array) => void;

export function rowsOf(columns: readonly Float64Array[]): RowWriter {
  return (row, high) => {
    for (let j = 0; j < columns.length; j++) high[j] = columns[j][row];
  };
}

/**
 * Summed in double-double. Normal equations square the condition number, but with 32 digits that
 * still beats QR in doubles, and takes one pass that changes nothing.
 */
export function normalEquations(
  writeRow: RowWriter,
  size: number,
  target: Float64Array,
  weights: Float64Array,
): NormalEquations {
  const width = size + 1;
  const high = new Float64Array(width);
  const low = new Float64Array(width);
  const sumHigh = new Float64Array(size * width);
  const sumLow = new Float64Array(size * width);

  for (let row = 0; row < target.length; row++) {
    const weight = weights[row];
    writeRow(row, high, low);
    high[size] = target[row];
    for (let i = 0; i < size; i++) {
      const left = weight * high[i];
      const leftLow = productError(weight, high[i], left) + weight * low[i];
      for (let j = i; j < width; j++) {
        const product = left * high[j];
        const productLow = productError(left, high[j], product) + left * low[j] + leftLow * high[j];
        const at = i * width + j;
        const sum = sumHigh[at] + product;
        sumLow[at] += sumError(sumHigh[at], product, sum) + productLow;
        sumHigh[at] = sum;
      }
    }
  }

  const entry = (i: number, j: number): DoubleDouble => {
    const at = Math.min(i, j) * width + Math.max(i, j);
    return exactSum(sumHigh[at], sumLow[at]);
  };
  const indices = Array.from({ length: size }, (_, i) => i);
  return {
    gram: indices.map((i) => indices.map((j) => entry(i, j))),
    projection: indices.map((i) => entry(i, size)),
  };
}
