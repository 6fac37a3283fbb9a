import type { Values } from '../arrays/column';
import { samplesOf } from '../arrays/values';
import type { Basis } from './model';

/** The fitted model, at one x or at many. */
export interface Predict {
  (x: Values): Float64Array;
  (x: number): number;
}

/** Evaluates in the fit's own basis: far from x = 0, the parameters would cancel each other. */
export function makePredict(basis: Basis, coefficients: Float64Array): Predict {
  const high = new Float64Array(coefficients.length);
  const low = new Float64Array(coefficients.length);

  function predictOne(x: number): number {
    if (Number.isNaN(x)) return NaN;
    basis.evaluate(x, high, low);
    let sum = 0;
    for (let j = coefficients.length - 1; j >= 0; j--) sum += coefficients[j] * high[j];
    return sum;
  }

  function predict(x: Values): Float64Array;
  function predict(x: number): number;
  function predict(x: Values | number): Float64Array | number {
    return typeof x === 'number' ? predictOne(x) : samplesOf('predict', 'x', x).map(predictOne);
  }
  return predict;
}
