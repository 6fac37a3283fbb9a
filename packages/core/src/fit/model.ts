import type { DoubleDouble } from '../arrays/double-double';

/** The least and greatest x that a fit used. */
export type Domain = readonly [min: number, max: number];

/** The x of each row, as `{ x }`; or with several predictors, each by its name. */
export type Predictors = Readonly<Record<string, Float64Array>>;

/** Values of parameters, by name. */
export type ParameterValues = Readonly<Record<string, number>>;

/** Functions that span a linear model, chosen to be well conditioned over one domain. */
export interface Basis {
  /** Writes each function's value at `x`, as the sum `high[j] + low[j]`. */
  evaluate(x: number, high: Float64Array, low: Float64Array): void;
  /** Row i gives parameter i as a combination of the functions' coefficients. */
  toParameters: DoubleDouble[][];
}

/** The rows from which a start is guessed, in rising order of x. */
export interface GuessData {
  x: Float64Array;
  y: Float64Array;
  /** The values that the caller gave, which will replace the guessed ones. */
  known: ParameterValues;
}

/** What `fit` fits. Make one with a function such as `gaussian`, or with `defineModel`. */
export interface Model {
  /** With `options`, this identifies the model: in a hook's key, and on its way to a worker. */
  readonly name: string;
  readonly options: Readonly<Record<string, unknown>>;
  /** The parameters' names, in the order of the results. */
  readonly parameters: readonly string[];
  /** Those in which the model is linear, all together. They need no start. */
  readonly linear: readonly string[];
  /** The parameter that is added as a constant, of which a sum of models keeps only one. */
  readonly constant?: string;
  readonly evaluate: (x: Predictors, parameters: ParameterValues) => Float64Array;
  /**
   * The derivative by each of `names`; `undefined` for one that must be found by differences. It may
   * fill and return the `spare` columns, which saves a large fit the cost of fresh memory.
   */
  readonly derivatives: (
    x: Predictors,
    parameters: ParameterValues,
    names: readonly string[],
    spare?: readonly Float64Array[],
  ) => (Float64Array | undefined)[];
  /** Starts to choose from. */
  readonly guess?: (data: GuessData) => readonly ParameterValues[];
  /** Parameters that the data set and the fit leaves alone, such as the origin of a decay. */
  readonly pinned?: (domain: Domain) => ParameterValues;
  /** The usual one among sets of parameters that give the same curve, such as a positive width. */
  readonly canonical?: (parameters: ParameterValues) => ParameterValues;
  /** For a linear model, a better conditioned way to the same fit. @internal */
  readonly basis?: (domain: Domain) => Basis;
}

/** A model, a formula, or a kit whose inputs all have defaults. */
export type ModelInput = Model | string | (() => Model);

export function isModel(value: unknown): value is Model {
  return (
    typeof value === 'object' && value !== null && 'evaluate' in value && 'parameters' in value
  );
}

export function rowCountOf(x: Predictors): number {
  return Object.values(x)[0].length;
}
