import {
  divide,
  dot,
  type DoubleDouble,
  exactSum,
  multiply,
  productError,
  subtract,
  sumError,
} from '../arrays/double-double';
import type { Basis } from './model';
import type { Observations } from './observations';

type Matrix = DoubleDouble[][];

export interface LinearSolution {
  /** Of the basis functions. */
  coefficients: Float64Array;
  parameters: Float64Array;
  /** (AᵀWA)⁻¹ for the parameters, row by row. */
  covariance: Float64Array;
}

// A pivot this far below its diagonal entry has fewer than six of its 32 digits left.
const LEAST_PIVOT = 1e-26;

/**
 * The normal equations [AᵀWA | AᵀWy], summed in double-double. They square the condition number,
 * but with 32 digits that still beats QR in doubles, and takes one pass and no design matrix.
 */
function normalEquations({ x, y, weights }: Observations, basis: Basis, size: number): Matrix {
  const width = size + 1;
  const high = new Float64Array(width);
  const low = new Float64Array(width);
  const sumHigh = new Float64Array(size * width);
  const sumLow = new Float64Array(size * width);

  for (let row = 0; row < x.length; row++) {
    const weight = weights[row];
    if (weight === 0) continue;
    basis.evaluate(x[row], high, low);
    high[size] = y[row];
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
  return Array.from({ length: size }, (_, i) =>
    Array.from({ length: width }, (_, j) => entry(i, j)),
  );
}

/** Turns [G | b] into [G⁻¹b | G⁻¹] by Gauss–Jordan. G is positive definite, so needs no pivoting. */
function solveAndInvert(equations: Matrix): Matrix | undefined {
  const size = equations.length;
  const rows = equations.map((row, i) => {
    const identity = equations.map((_, j): DoubleDouble => [i === j ? 1 : 0, 0]);
    return [...row, ...identity];
  });

  for (let k = 0; k < size; k++) {
    const pivot = rows[k][k];
    if (!(pivot[0] > LEAST_PIVOT * equations[k][k][0])) return undefined;
    rows[k] = rows[k].map((entry) => divide(entry, pivot));
    for (let i = 0; i < size; i++) {
      if (i === k) continue;
      const factor = rows[i][k];
      rows[i] = rows[i].map((entry, j) => subtract(entry, multiply(factor, rows[k][j])));
    }
  }
  return rows.map((row) => row.slice(size));
}

/** Minimises Σ w (y − Σ cⱼφⱼ(x))². Returns `undefined` if the data do not determine every cⱼ. */
export function solveLinear(observations: Observations, basis: Basis): LinearSolution | undefined {
  const transform = basis.toParameters;
  const solved = solveAndInvert(normalEquations(observations, basis, transform.length));
  if (!solved) return undefined;

  const coefficients = solved.map((row) => row[0]);
  const inverse = solved.map((row) => row.slice(1));
  // With parameters = T·c, their covariance is T·G⁻¹·Tᵀ.
  const halfway = transform.map((row) => inverse.map((column) => dot(row, column)));
  const covariance = halfway.flatMap((row) => transform.map((column) => dot(row, column)[0]));
  return {
    coefficients: Float64Array.from(coefficients, ([high]) => high),
    parameters: Float64Array.from(transform, (row) => dot(row, coefficients)[0]),
    covariance: Float64Array.from(covariance),
  };
}
