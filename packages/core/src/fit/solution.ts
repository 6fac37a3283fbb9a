import { dot } from '../arrays/double-double';
import { GraticuleError } from '../errors/graticule-error';
import type { Basis, ParameterValues } from './model';
import { Factorization } from './solve/factorization';
import { type Effort, minimize, refine } from './solve/minimize';
import { normalEquations } from './solve/normal-equations';
import type { Problem, Rows } from './solve/problem';
import { assess, type Uncertainty } from './solve/uncertainty';

export interface Solution {
  values: ParameterValues;
  residuals: Float64Array;
  converged: boolean;
  iterations: number;
  /** Of the model's basis, if it was solved in that. */
  coefficients?: Float64Array;
}

/** One way to fit a problem's model, with any weights. */
export interface Solver {
  /** `previous` is a solution for other weights, from which to go on. */
  solve(weights: Float64Array, previous?: Solution): Solution;
  /** `basisRoots` are `roots` for the coefficients. */
  assess(solution: Solution, errorScale: number): Uncertainty & { basisRoots?: Float64Array[] };
}

/** Each basis function at each x. */
export function basisColumns(basis: Basis, x: Float64Array): Float64Array[] {
  const size = basis.toParameters.length;
  const [high, low] = [new Float64Array(size), new Float64Array(size)];
  const columns = Array.from({ length: size }, () => new Float64Array(x.length));
  for (let row = 0; row < x.length; row++) {
    basis.evaluate(x[row], high, low);
    for (let j = 0; j < size; j++) columns[j][row] = high[j];
  }
  return columns;
}

/** Far from x = 0 a polynomial's parameters would cancel each other; its basis's coefficients do not. */
export function evaluateBasis(
  basis: Basis,
  coefficients: Float64Array,
  x: Float64Array,
): Float64Array {
  const [high, low] = [
    new Float64Array(coefficients.length),
    new Float64Array(coefficients.length),
  ];
  return x.map((value) => {
    if (Number.isNaN(value)) return NaN;
    basis.evaluate(value, high, low);
    let sum = 0;
    for (let j = coefficients.length - 1; j >= 0; j--) sum += coefficients[j] * high[j];
    return sum;
  });
}

export function basisSolver(basis: Basis, names: readonly string[], rows: Rows): Solver {
  const { x } = rows.x;
  let first: Factorization | undefined;

  function solve(weights: Float64Array): Solution {
    const { gram, projection } = normalEquations(
      (row, high, low) => basis.evaluate(x[row], high, low),
      names.length,
      rows.y,
      weights,
    );
    const factors = new Factorization(gram);
    first ??= factors;
    if (factors.rank < names.length) {
      throw new GraticuleError(
        'not-enough-data',
        `fit: x has too few distinct values to determine ${names.join(', ')}. Use a simpler model.`,
      );
    }
    const solved = factors.solve(projection);
    const coefficients = Float64Array.from(solved, ([high]) => high);
    const residuals = evaluateBasis(basis, coefficients, x).map(
      (fitted, row) => rows.y[row] - fitted,
    );
    const values = Object.fromEntries(
      names.map((name, i) => [name, dot(basis.toParameters[i], solved)[0]]),
    );
    return { values, residuals, converged: true, iterations: 0, coefficients };
  }
  return {
    solve,
    assess: () => ({
      roots: first?.inverseRoots(basis.toParameters) ?? [],
      basisRoots: first?.inverseRoots(),
      degenerate: [],
      vague: [],
    }),
  };
}

export function searchSolver(problem: Problem, known: ParameterValues, effort: Effort): Solver {
  /** The usual form, unless that would move a parameter which is fixed or bounded. */
  function tidy(values: ParameterValues): ParameterValues {
    const usual = problem.model.canonical?.(values) ?? values;
    const mayMove = (name: string): boolean =>
      problem.free.includes(name) && problem.clip(name, usual[name]) === usual[name];
    return Object.keys(values).every((name) => usual[name] === values[name] || mayMove(name))
      ? usual
      : values;
  }
  return {
    solve(weights, previous) {
      const weighted = problem.withRows({ ...problem.rows, weights });
      const { trial, converged, iterations } = previous
        ? refine(weighted, previous.values, effort)
        : minimize(weighted, known, effort);
      return { values: tidy(trial.values), residuals: trial.residuals, converged, iterations };
    },
    assess: ({ values }, errorScale) => assess(problem, problem.attempt(values), errorScale),
  };
}
