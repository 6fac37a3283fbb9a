import { Column, type Values } from '../arrays/column';
import { checkOptionNames, checkPositive, invalidOption } from '../errors/check';
import { twoSidedQuantile } from '../stats/student';
import {
  type Domain,
  type Model,
  type ModelInput,
  type ParameterValues,
  type Predictors,
  rowCountOf,
} from './model';
import { readPredictors } from './observations';
import { readModel } from './options';
import { reportOf } from './report';
import { basisColumns, evaluateBasis } from './solution';
import { jacobian } from './solve/problem';

/** What the functions of a result need, as plain data. */
interface CurveData {
  predictors: string[];
  free: string[];
  domain: Domain;
  /** Of the model's basis over `domain`, if it was solved in that. @internal */
  coefficients: Float64Array | undefined;
  /** Vectors uₖ, with Σ uₖuₖᵀ the covariance of the coefficients, or else of the free parameters. @internal */
  roots: Float64Array[];
  /** The standard deviation of a typical y. @internal */
  scatter: number;
  /** Whether the errors follow from given sigmas rather than from the scatter. */
  isAbsolute: boolean;
}

/** The part of a fit's result that is plain data. */
export interface FitOutputs {
  /** By name, in the model's order. */
  parameters: Record<string, number>;
  /** Each parameter's standard error: 0 if it was fixed, and Infinity if the data do not determine it. */
  errors: Record<string, number>;
  /** p × p, row by row. Absolute with `sigma` or `weights`; otherwise scaled by χ²/ν. */
  covariance: Float64Array;
  /** The model at each x of the input. */
  fitted: Float64Array;
  /** y − fitted, for each row of the input, those outside the `range` too. */
  residuals: Float64Array;
  /** Σ w·residual², over the rows used. */
  chiSquared: number;
  /** χ²/ν. */
  reducedChiSquared: number;
  /** ν: the rows used, less the free parameters. */
  dof: number;
  /** 1 − χ² / Σ w (y − ȳ)². */
  rSquared: number;
  /** Whether the search reached a minimum. */
  converged: boolean;
  /** 0 for a linear model, which is solved directly. */
  iterations: number;
  /** Reasons to doubt the result. */
  warnings: string[];
  /** What was fitted, and how its errors were scaled. */
  curve: CurveData;
}

type OnePoint = number | Readonly<Record<string, number>>;
type ManyPoints = Values | Readonly<Record<string, Values>>;

/** The fitted model, at one x or at many. With several predictors, x is a record. */
export interface Predict {
  (x: ManyPoints): Float64Array;
  (x: OnePoint): number;
}

/** The options of a fit's `confidenceBand` and `predictionBand`. */
export interface FitBandOptions {
  /** The probability that the band holds. Default 0.95. */
  level?: number;
  /** For a prediction band, the new measurement's standard deviation. Default: that of a typical y. */
  sigma?: number;
}

/** A band's two edges, at one x or at many. */
export interface FitBand {
  (x: ManyPoints, options?: FitBandOptions): { low: Float64Array; high: Float64Array };
  (x: OnePoint, options?: FitBandOptions): { low: number; high: number };
}

/** What `fit` gives. Look at `converged` and `warnings` before you trust it. */
export interface FitResult extends FitOutputs {
  /** The fitted curve, at one x or at many. */
  predict: Predict;
  /** Where the true curve lies, point by point. */
  confidenceBand: FitBand;
  /** Where a new measurement would lie. */
  predictionBand: FitBand;
  /** The parameters with their errors, the quality of the fit and its warnings, as lines of text. */
  report: () => string;
}

export function curveOf(
  model: Model,
  parameters: ParameterValues,
  { coefficients, domain, free }: CurveData,
): {
  evaluate: (x: Predictors) => Float64Array;
  slopes: (x: Predictors) => Float64Array[];
} {
  const basis = coefficients && model.basis?.(domain);
  if (basis)
    return {
      evaluate: ({ x }) => evaluateBasis(basis, coefficients, x),
      slopes: ({ x }) => basisColumns(basis, x),
    };
  return {
    evaluate: (x) => model.evaluate(x, parameters),
    slopes: (x) => jacobian(model, x, parameters, free).columns,
  };
}

function readPoints(given: OnePoint | ManyPoints): { x: Predictors; isOne: boolean } {
  if (typeof given === 'number') return { x: { x: Float64Array.of(given) }, isOne: true };
  const isRecord = !(given instanceof Column) && !('length' in given);
  const entries = isRecord ? Object.entries<unknown>(given) : [];
  const isOne = isRecord && entries.every(([, value]) => typeof value === 'number');
  const many = isOne
    ? Object.fromEntries(entries.map(([name, value]) => [name, [value as number]]))
    : given;
  return { x: readPredictors('predict', many as ManyPoints), isOne };
}

/** gᵀCg at each point, where g holds the model's derivatives there. */
function varianceAlong(
  slopes: readonly Float64Array[],
  roots: readonly Float64Array[],
  length: number,
): Float64Array {
  return new Float64Array(length).map((_, row) => {
    const parts = roots.map((root) =>
      slopes.reduce((sum, column, j) => sum + column[row] * root[j], 0),
    );
    return parts.reduce((sum, part) => sum + part * part, 0);
  });
}

export function presentFit(outputs: FitOutputs, input: ModelInput): FitResult {
  const { parameters, curve: data, dof } = outputs;
  const curve = curveOf(
    readModel(input, data.predictors, Object.keys(parameters)),
    parameters,
    data,
  );

  function predict(points: OnePoint | ManyPoints): number | Float64Array {
    const { x, isOne } = readPoints(points);
    const values = curve.evaluate(x);
    return isOne ? values[0] : values;
  }

  function band(
    addsScatter: boolean,
    points: OnePoint | ManyPoints,
    options: FitBandOptions = {},
  ): unknown {
    checkOptionNames('band', options, addsScatter ? ['level', 'sigma'] : ['level']);
    const { level = 0.95, sigma = data.scatter } = options;
    if (!(level > 0 && level < 1))
      throw invalidOption('band', 'level', level, 'a fraction between 0 and 1');
    if (options.sigma !== undefined) checkPositive('band', 'sigma', sigma);

    const { x, isOne } = readPoints(points);
    const reach = twoSidedQuantile(level, data.isAbsolute ? Infinity : dof);
    const variances = varianceAlong(curve.slopes(x), data.roots, rowCountOf(x));
    const middle = curve.evaluate(x);
    const [low, high] = [-reach, reach].map((side) =>
      middle.map(
        (value, row) => value + side * Math.sqrt(variances[row] + (addsScatter ? sigma ** 2 : 0)),
      ),
    );
    return isOne ? { low: low[0], high: high[0] } : { low, high };
  }

  return {
    ...outputs,
    predict: predict as Predict,
    confidenceBand: band.bind(undefined, false) as FitBand,
    predictionBand: band.bind(undefined, true) as FitBand,
    report: () => reportOf({ ...outputs, free: data.free }),
  };
}
