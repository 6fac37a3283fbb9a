import { Column, type Values } from '../arrays/column';
import { checkSameLengths } from '../arrays/pair-rows';
import { samplesOf } from '../arrays/values';
import { checkRange } from '../errors/check';
import { GraticuleError } from '../errors/graticule-error';
import { extentOf } from '../stats/extent';
import type { Domain, Predictors } from './model';
import { refuseText } from './refuse-text';
import type { Rows } from './solve/problem';
import { takeRows } from './solve/starts';

export interface FitData {
  /** For a formula of several predictors, a record of them by name. */
  x: Values | Readonly<Record<string, Values>>;
  y: Values;
  /** The standard deviation of each y, or one for all. */
  sigma?: Values | number;
  /** 1/σ² for each y, in place of `sigma`. A weight of 0 leaves its row out. */
  weights?: Values;
  /** Only rows whose x is within this are fitted. Either end may be infinite. */
  range?: readonly [min: number, max: number];
}

interface Observations {
  all: Pick<Rows, 'x' | 'y'>;
  /** The complete rows within the range. */
  used: Rows;
  isWeighted: boolean;
  /** Of the first predictor, over the rows used. */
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
  if (row < 0) return weights;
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
  refuseText('fit', name, given);
  const samples = samplesOf('fit', name, given);
  checkSameLengths('fit', Object.entries({ y, [name]: samples }));
  return sigma === undefined ? checkedWeights(samples) : weightsFromSigma(samples);
}

export function readPredictors(where: string, given: FitData['x']): Predictors {
  const isRecord =
    typeof given === 'object' &&
    (given as unknown) !== null &&
    !(given instanceof Column) &&
    !('length' in given);
  const named =
    isRecord && Object.keys(given).length > 0
      ? Object.entries(given)
      : [['x', given as Values] as const];
  for (const [name, values] of named) refuseText(where, name, values);
  const entries = named.map(([name, values]) => [name, samplesOf(where, name, values)] as const);
  checkSameLengths(where, entries);
  return Object.fromEntries(entries);
}

/** The rows that have a weight, an x within the range, and no missing value. */
function usableRows(
  x: Float64Array,
  others: readonly Float64Array[],
  weights: Float64Array,
  [min, max]: Domain,
): Int32Array {
  const indices = new Int32Array(x.length);
  let count = 0;
  for (let row = 0; row < x.length; row++) {
    let isUsable = weights[row] > 0 && Number.isFinite(x[row]) && x[row] >= min && x[row] <= max;
    for (let i = 0; i < others.length; i++) isUsable &&= Number.isFinite(others[i][row]);
    if (isUsable) indices[count++] = row;
  }
  return indices.subarray(0, count);
}

export function readObservations(data: FitData): Observations {
  const x = readPredictors('fit', data.x);
  refuseText('fit', 'y', data.y);
  const y = samplesOf('fit', 'y', data.y);
  checkSameLengths('fit', [...Object.entries(x), ['y', y]]);
  const weights = readWeights(data, y);
  const { range = [-Infinity, Infinity] } = data;
  checkRange('fit', 'range', range, { isOpen: true });

  const [first, ...others] = Object.values(x);
  const indices = usableRows(first, [y, ...others], weights, [range[0], range[1]]);
  const rows = { x, y, weights };
  const isWeighted = data.sigma !== undefined || data.weights !== undefined;
  const used = indices.length === y.length ? rows : takeRows(rows, indices);
  const { min, max } = extentOf(Object.values(used.x)[0]);
  return { all: rows, used, isWeighted, domain: [min, max] };
}
