import type { DoubleDouble } from '../arrays/double-double';

/** The least and greatest x that a fit used. */
export type Domain = readonly [min: number, max: number];

/** Functions that span a linear model, chosen to be well conditioned over one domain. */
export interface Basis {
  /** Writes each function's value at `x`, as the sum `high[j] + low[j]`. */
  evaluate(x: number, high: Float64Array, low: Float64Array): void;
  /** Row i gives parameter i as a combination of the functions' coefficients. */
  toParameters: DoubleDouble[][];
}

/** What `fit` fits. Make one with a function such as `polynomial`. */
export interface Model {
  /** With `options`, this identifies the model: in a hook's key, and on its way to a worker. */
  readonly name: string;
  readonly options: Readonly<Record<string, unknown>>;
  /** The parameters' names, in the order of the results. */
  readonly parameters: readonly string[];
  readonly basis: (domain: Domain) => Basis;
}

export function isModel(value: unknown): value is Model {
  return typeof value === 'object' && value !== null && 'basis' in value && 'parameters' in value;
}
