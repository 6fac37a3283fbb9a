import { checkOptionNames, invalidOption } from '../errors/check';
import { countOf } from '../errors/describe';
import { GraticuleError } from '../errors/graticule-error';
import { solveLinear } from './linear-least-squares';
import { type Domain, isModel, type Model } from './model';
import { type FitData, type Observations, readObservations } from './observations';
import { makePredict, type Predict } from './predict';

export interface FitOptions extends FitData {
  model: Model;
}

/** The part of a fit's result that is plain data. */
export interface FitOutputs {
  /** By name, in the model's order. */
  parameters: Record<string, number>;
  /** Each parameter's standard error. */
  errors: Record<string, number>;
  /** p × p, row by row. Absolute with `sigma` or `weights`; otherwise scaled by χ²/ν. */
  covariance: Float64Array;
  /** The model at each x of the input. */
  fitted: Float64Array;
  /** y − fitted, for each row of the input. */
  residuals: Float64Array;
  /** Σ w·residual². */
  chiSquared: number;
  /** χ²/ν. */
  reducedChiSquared: number;
  /** ν: the rows used, less the parameters. */
  dof: number;
  /** 1 − χ² / Σ w (y − ȳ)². */
  rSquared: number;
  converged: boolean;
  /** 0 for a linear model, which is solved directly. */
  iterations: number;
  /** Reasons to doubt the result. */
  warnings: string[];
  /** What `predict` evaluates: the coefficients of the model's basis over `domain`. */
  curve: { domain: Domain; coefficients: Float64Array };
}

export interface FitResult extends FitOutputs {
  predict: Predict;
}

function weightedSumOfSquares(values: Float64Array, weights: Float64Array, about = 0): number {
  let sum = 0;
  for (let row = 0; row < values.length; row++) {
    if (weights[row] > 0) sum += weights[row] * (values[row] - about) ** 2;
  }
  return sum;
}

function totalSumOfSquares({ y, weights }: Observations): number {
  let mean = 0;
  let totalWeight = 0;
  for (let row = 0; row < y.length; row++) {
    if (weights[row] === 0) continue;
    totalWeight += weights[row];
    mean += (weights[row] / totalWeight) * (y[row] - mean);
  }
  return weightedSumOfSquares(y, weights, mean);
}

export function computeFit(options: FitOptions): FitOutputs {
  checkOptionNames('fit', options, ['x', 'y', 'model', 'sigma', 'weights']);
  const { model } = options;
  if (!isModel(model)) throw invalidOption('fit', 'model', model, 'a model, such as polynomial(2)');

  const observations = readObservations(options);
  const { x, y, weights, isWeighted, count, domain } = observations;
  const names = model.parameters;
  const dof = count - names.length;
  if (dof < 0) {
    throw new GraticuleError(
      'not-enough-data',
      `fit: the model has ${countOf(names.length, 'parameter')}, but the data has ` +
        `${countOf(count, 'complete row')}. Give more data, or a simpler model.`,
    );
  }

  const basis = model.basis(domain);
  const solution = solveLinear(observations, basis);
  if (!solution) {
    throw new GraticuleError(
      'not-enough-data',
      `fit: x has too few distinct values to determine ${names.join(', ')}. Use a simpler model.`,
    );
  }

  const { coefficients } = solution;
  const fitted = makePredict(basis, coefficients)(x);
  const residuals = y.map((value, row) => value - fitted[row]);
  const chiSquared = weightedSumOfSquares(residuals, weights);
  const reducedChiSquared = dof > 0 ? chiSquared / dof : NaN;
  const covariance = solution.covariance.map(
    (entry) => entry * (isWeighted ? 1 : reducedChiSquared),
  );

  const warnings: string[] = [];
  if (dof === 0) warnings.push('There are as many parameters as points, so the fit tests nothing.');
  const converged = Number.isFinite(chiSquared) && solution.parameters.every(Number.isFinite);
  if (!converged) warnings.push('The numbers overflowed. Rescale x or y, and fit again.');

  const standardError = (i: number): number => Math.sqrt(covariance[i * names.length + i]);
  return {
    parameters: Object.fromEntries(names.map((name, i) => [name, solution.parameters[i]])),
    errors: Object.fromEntries(names.map((name, i) => [name, standardError(i)])),
    covariance,
    fitted,
    residuals,
    chiSquared,
    reducedChiSquared,
    dof,
    rSquared: 1 - chiSquared / totalSumOfSquares(observations),
    converged,
    iterations: 0,
    warnings,
    curve: { domain, coefficients },
  };
}

export function presentFit(outputs: FitOutputs, model: Model): FitResult {
  const { domain, coefficients } = outputs.curve;
  return { ...outputs, predict: makePredict(model.basis(domain), coefficients) };
}

/**
 * Fits a model by least squares, minimising Σ w (y − model(x))² with w = 1/σ². Rows with a missing
 * value are left out.
 */
export function fit(options: FitOptions): FitResult {
  return presentFit(computeFit(options), options.model);
}
