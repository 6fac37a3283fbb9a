import type { Model, ParameterValues, Predictors } from '../model';
import { Factorization } from './factorization';
import { type NormalEquations, normalEquations, rowsOf } from './normal-equations';
import { quickEquations } from './quick-equations';

export type Bounds = ReadonlyMap<string, readonly [min: number, max: number]>;

export interface Rows {
  x: Predictors;
  y: Float64Array;
  weights: Float64Array;
}

/** One set of parameters, and how well it fits. χ² is Infinity where the model fails. */
export interface Trial {
  values: ParameterValues;
  residuals: Float64Array;
  chiSquared: number;
}

type Linearization = NormalEquations & { leastPivot: number | undefined };

/** About ∛ε, which balances rounding against truncation in a central difference. */
const DIFFERENCE_STEP = 6e-6;
/** Differences have ten digits or so, and cannot tell columns apart beyond those. */
const LEAST_PIVOT_OF_DIFFERENCES = 1e-17;

export function weightedSumOfSquares(
  values: Float64Array,
  weights: Float64Array,
  about = 0,
): number {
  let sum = 0;
  for (let row = 0; row < values.length; row++) sum += weights[row] * (values[row] - about) ** 2;
  return sum;
}

export function residualsOf(y: Float64Array, fitted: Float64Array): Float64Array {
  const residuals = new Float64Array(y.length);
  for (let row = 0; row < y.length; row++) residuals[row] = y[row] - fitted[row];
  return residuals;
}

function allFinite(values: Float64Array): boolean {
  let sum = 0;
  for (let row = 0; row < values.length; row++) sum += values[row] - values[row];
  return sum === 0;
}

function differenceQuotient(
  model: Model,
  x: Predictors,
  values: ParameterValues,
  name: string,
): Float64Array {
  const value = values[name];
  const step = DIFFERENCE_STEP * (Math.abs(value) || 1);
  const [above, below] = [value + step, value - step].map((moved) =>
    model.evaluate(x, { ...values, [name]: moved }),
  );
  if (allFinite(above) && allFinite(below))
    return above.map((high, row) => (high - below[row]) / (value + step - (value - step)));
  // At the edge of the model's domain, one side has to do.
  const here = model.evaluate(x, values);
  return here.map(
    (middle, row) =>
      (Number.isFinite(above[row]) ? above[row] - middle : middle - below[row]) / step,
  );
}

/** The model's own derivatives, and differences wherever it has none or they give 0 × ∞. */
export function jacobian(
  model: Model,
  x: Predictors,
  values: ParameterValues,
  names: readonly string[],
  spare?: readonly Float64Array[],
): { columns: Float64Array[]; isExact: boolean } {
  const exact = model.derivatives(x, values, names, spare);
  const columns = names.map((name, j) => {
    const column = exact[j];
    if (column && allFinite(column)) return column;
    const estimate = differenceQuotient(model, x, values, name);
    return column
      ? column.map((slope, row) => (Number.isFinite(slope) ? slope : estimate[row]))
      : estimate;
  });
  return { columns, isExact: !exact.includes(undefined) };
}

/** A model, its data, and which of its parameters may move. */
export class Problem {
  readonly model: Model;
  readonly rows: Rows;
  readonly free: readonly string[];
  readonly bounds: Bounds;
  /** The free parameters that can be solved for exactly, given the others. */
  readonly linear: readonly string[];
  #spare: Float64Array[] | undefined;
  /** A search ends where it last linearized, and the errors need the same equations. */
  #latest: { values: ParameterValues; equations: Linearization } | undefined;

  constructor(model: Model, rows: Rows, free: readonly string[], bounds: Bounds = new Map()) {
    this.model = model;
    this.rows = rows;
    this.free = free;
    this.bounds = bounds;
    this.linear = free.filter((name) => model.linear.includes(name) && !bounds.has(name));
  }

  withRows(rows: Rows): Problem {
    const isSame =
      rows.x === this.rows.x && rows.y === this.rows.y && rows.weights === this.rows.weights;
    return isSame ? this : new Problem(this.model, rows, this.free, this.bounds);
  }

  clip(name: string, value: number): number {
    const [min, max] = this.bounds.get(name) ?? [-Infinity, Infinity];
    return Math.max(min, Math.min(max, value));
  }

  attempt(values: ParameterValues): Trial {
    const { x, y, weights } = this.rows;
    const residuals = residualsOf(y, this.model.evaluate(x, values));
    const chiSquared = weightedSumOfSquares(residuals, weights);
    return { values, residuals, chiSquared: Number.isNaN(chiSquared) ? Infinity : chiSquared };
  }

  /** The equations for the step that would be best if the model were linear in the free parameters. */
  linearize(trial: Trial): Linearization {
    const { values } = trial;
    const latest = this.#latest;
    if (latest && this.model.parameters.every((name) => latest.values[name] === values[name])) {
      return latest.equations;
    }
    const mayBeQuick = this.linear.length < this.free.length;
    const equations = this.#equationsFor(trial, this.free, mayBeQuick);
    this.#latest = { values, equations };
    return equations;
  }

  /** The best trial that differs from `values` only in `names`, in which the model is linear. */
  solveLinear(values: ParameterValues, names = this.linear): Trial {
    if (names.length === 0) return this.attempt(values);
    // From zero the residuals are the data themselves, so nothing is rounded before it is summed.
    const atZero = this.attempt({
      ...values,
      ...Object.fromEntries(names.map((name) => [name, 0])),
    });
    if (atZero.chiSquared === Infinity) return this.attempt(values);
    const { gram, projection, leastPivot } = this.#equationsFor(atZero, names, false);
    const solved = new Factorization(gram, leastPivot).solve(projection);
    return this.attempt({
      ...values,
      ...Object.fromEntries(names.map((name, j) => [name, solved[j][0]])),
    });
  }

  /** A search corrects its own steps, so doubles may do for it; a direct solution needs every digit. */
  #equationsFor(
    { values, residuals }: Trial,
    names: readonly string[],
    mayBeQuick: boolean,
  ): Linearization {
    const { x, weights } = this.rows;
    this.#spare ??= this.free.map(() => new Float64Array(weights.length));
    const { columns, isExact } = jacobian(this.model, x, values, names, this.#spare);
    const quick = mayBeQuick ? quickEquations(columns, residuals, weights) : undefined;
    const equations = quick ?? normalEquations(rowsOf(columns), names.length, residuals, weights);
    return { ...equations, leastPivot: isExact ? undefined : LEAST_PIVOT_OF_DIFFERENCES };
  }
}
