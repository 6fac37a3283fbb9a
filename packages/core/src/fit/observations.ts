import type { Values } from '../arrays/column';
import { checkSameLengths } from '../arrays/pair-rows';
import { samplesOf } from '../arrays/values';
import { GraticuleError } from '../errors/graticule-error';
import type { Domain } from './model';

export interface FitData {
  x: Values;
  y: Values;
  /** The standard deviation of each y, or one for all. */
  sigma?: Values | number;
  /** 1/σ² for each y, in place of `sigma`. A weight of 0 leaves its row out. */
  weights?: Values;
}

/** A fit's rows, checked. A row that is left out has the weight 0. */
export interface Observations {
  x: Float64Array;
  y: Float64Array;
  weights: Float64Array;
  isWeighted: boolean;
  /** The rows that are used. */
  count: number;
  domain: Domain;
}

function weightsFromSigma(sigma: Float64Array): Float64Array {
  return sigma.map((deviation, row) => {
    const weight = 1 / (deviation * deviation);
    if (!(deviation <= 0 || weight === Infinity)) return weight;
    throw new GraticuleError(
      'invalid-data',
      `fit: sigma[${row}] is ${deviation}, but a standard deviation must be above 0 ` +
        '(and above 1e-154). Use NaN to leave the row out.',
    );
  });
}

function checkedWeights(weights: Float64Array): Float64Array {
  const row = weights.findIndex((weight) => weight < 0 || weight === Infinity);
  if (row < 0) return weights.slice();
  throw new GraticuleError(
    'invalid-data',
    `fit: weights[${row}] is ${weights[row]}, but a weight must be finite and not negative.`,
  );
}

function readWeights({ sigma, weights }: FitData, y: Float64Array): Float64Array {
  if (sigma !== undefined && weights !== undefined) {
    throw new GraticuleError('invalid-option', 'fit: give sigma or weights (1/σ²), not both.');
  }
  if (typeof sigma === 'number') return weightsFromSigma(new Float64Array(y.length).fill(sigma));

  const given = sigma ?? weights;
  if (given === undefined) return new Float64Array(y.length).fill(1);
  const name = sigma === undefined ? 'weights' : 'sigma';
  const samples = samplesOf('fit', name, given);
  checkSameLengths('fit', Object.entries({ y, [name]: samples }));
  return sigma === undefined ? checkedWeights(samples) : weightsFromSigma(samples);
}

export function readObservations(data: FitData): Observations {
  const x = samplesOf('fit', 'x', data.x);
  const y = samplesOf('fit', 'y', data.y);
  checkSameLengths('fit', Object.entries({ x, y }));
  const weights = readWeights(data, y);

  let count = 0;
  let min = Infinity;
  let max = -Infinity;
  for (let row = 0; row < y.length; row++) {
    if (Number.isFinite(x[row]) && Number.isFinite(y[row]) && weights[row] > 0) {
      count++;
      min = Math.min(min, x[row]);
      max = Math.max(max, x[row]);
    } else {
      weights[row] = 0;
    }
  }
  const isWeighted = data.sigma !== undefined || data.weights !== undefined;
  return { x, y, weights, isWeighted, count, domain: [min, max] };
}
