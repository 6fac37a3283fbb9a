import type { Values } from '../arrays/column';
import { checkSameLengths } from '../arrays/pair-rows';
import { samplesOf } from '../arrays/values';
import { GraticuleError } from '../errors/graticule-error';
import { Total } from './sums';

/** The options of a statistic that can be weighted. */
export interface WeightOptions {
  /** One for each value. A value whose weight is missing is left out. */
  weights?: Values;
}

export function readWeights(where: string, values: Float64Array, given: Values): Float64Array {
  const weights = samplesOf(where, 'weights', given);
  checkSameLengths(where, Object.entries({ values, weights }));
  return weights;
}

/** The weighted mean, and the variance Σw(x − mean)² / (Σw − Σw²/Σw), as `numpy.cov(aweights=w)`. */
export function weightedMoments(
  where: string,
  values: Float64Array,
  given: Values,
): { mean: number; variance: number } {
  const weights = readWeights(where, values, given);
  const negativeAt = weights.findIndex((weight) => weight < 0);
  if (negativeAt >= 0) {
    const message = `${where}: weights[${negativeAt}] is ${weights[negativeAt]}, but a weight cannot be negative.`;
    throw new GraticuleError('invalid-data', message);
  }

  const isUsed = (row: number): boolean =>
    Number.isFinite(values[row]) && weights[row] > 0 && weights[row] < Infinity;
  function sumOver(term: (row: number) => number): number {
    const total = new Total();
    for (let row = 0; row < values.length; row++) {
      if (isUsed(row)) total.add(weights[row] * term(row));
    }
    return total.value;
  }

  const totalWeight = sumOver(() => 1);
  const rough = sumOver((row) => values[row]) / totalWeight;
  const shift = sumOver((row) => values[row] - rough) / totalWeight;
  const freedom = sumOver((row) => 1 - weights[row] / totalWeight);
  const spread = sumOver((row) => (values[row] - rough - shift) ** 2);
  return { mean: rough + shift, variance: freedom > 0 ? spread / freedom : NaN };
}
