import { countOf } from '../errors/describe';
import { GraticuleError } from '../errors/graticule-error';
import { extentOf } from '../stats/extent';
import { RobustLoss } from './loss';
import { readObservations } from './observations';
import { type FitOptions, readConstraints, readEffort, readModel, valuedNames } from './options';
import { curveOf, type FitOutputs, type FitResult, presentFit } from './result';
import { basisSolver, searchSolver, type Solution, type Solver } from './solution';
import type { Effort } from './solve/minimize';
import { Problem, residualsOf, type Rows, weightedSumOfSquares } from './solve/problem';
import type { Uncertainty } from './solve/uncertainty';

/** Reweighting closes in slowly, so it ends at this much of the tolerance's root. */
const REWEIGHTING_SHARE = 1e-3;

/** Iteratively reweighted least squares. */
function solveRobustly(
  solver: Solver,
  loss: RobustLoss,
  rows: Rows,
  { maxIterations, tolerance }: Effort,
): Solution {
  let solution = solver.solve(rows.weights);
  let { iterations } = solution;
  const rounding = 1e-28 * weightedSumOfSquares(rows.y, rows.weights);
  for (let round = 0; round < maxIterations; round++) {
    const before = solution.residuals;
    const weights = loss.reweigh(before);
    solution = solver.solve(weights, solution);
    iterations += Math.max(1, solution.iterations);
    if (!solution.converged) break;
    const change = weightedSumOfSquares(
      solution.residuals.map((residual, row) => residual - before[row]),
      weights,
    );
    const enough = tolerance * REWEIGHTING_SHARE ** 2 * weightedSumOfSquares(before, weights);
    if (change <= enough + rounding) return { ...solution, iterations };
  }
  return { ...solution, iterations, converged: false };
}

function totalSumOfSquares({ y, weights }: Rows): number {
  let mean = 0;
  let totalWeight = 0;
  for (let row = 0; row < y.length; row++) {
    totalWeight += weights[row];
    mean += (weights[row] / totalWeight) * (y[row] - mean);
  }
  return weightedSumOfSquares(y, weights, mean);
}

function warningsFor(
  problem: Problem,
  solution: Solution,
  { degenerate, vague }: Uncertainty,
  isFinite: boolean,
): string[] {
  const warnings: string[] = [];
  if (!isFinite) warnings.push('The numbers overflowed. Rescale x or y, and fit again.');
  else if (!solution.converged) {
    warnings.push(
      `The fit had not converged after ${countOf(solution.iterations, 'iteration')}. Give a better initial, or raise maxIterations.`,
    );
  }
  if (problem.rows.y.length === problem.free.length)
    warnings.push('There are as many parameters as points, so the fit tests nothing.');
  if (degenerate.length > 0)
    warnings.push(
      `The data do not determine ${degenerate.join(', ')}: other values fit just as well. Give an initial, or fix or drop one.`,
    );
  if (vague.length > 0)
    warnings.push(
      `The data hardly determine ${vague.join(', ')}: the error is too large to be trusted.`,
    );
  for (const name of problem.free) {
    const value = solution.values[name];
    if (problem.bounds.get(name)?.includes(value))
      warnings.push(`${name} is on its bound, ${value}, so its error is only a guide.`);
  }
  return warnings;
}

/** A fixed parameter has no variance, and an undetermined one an infinite one. */
function covarianceOf(
  { model, free }: Problem,
  { roots, degenerate }: Uncertainty,
  factor: number,
): Float64Array {
  const entries = model.parameters.flatMap((first) =>
    model.parameters.map((second) => {
      const [i, j] = [free.indexOf(first), free.indexOf(second)];
      if (i < 0 || j < 0) return 0;
      if (degenerate.includes(first) || degenerate.includes(second))
        return i === j ? Infinity : NaN;
      return factor * roots.reduce((sum, root) => sum + root[i] * root[j], 0);
    }),
  );
  return Float64Array.from(entries);
}

/** Blames the range only where it leaves some of the data out. */
function describeShortage(count: number, x: Float64Array, range: FitOptions['range']): string {
  const rows = countOf(count, 'complete row');
  const { min, max } = extentOf(x);
  if (range && (min < range[0] || max > range[1])) {
    return `the range [${range.join(', ')}] has ${rows}. Widen it: x runs from ${min} to ${max}.`;
  }
  return `the data has ${rows}. Give more data, or a simpler model.`;
}

export function computeFit(options: FitOptions): FitOutputs {
  const effort = readEffort(options);
  const { all, used: rows, isWeighted, domain } = readObservations(options);
  const predictors = Object.keys(all.x);
  const model = readModel(options.model, predictors, valuedNames(options));
  const refuseTooFew = (needed: number): never => {
    const shortage = describeShortage(rows.y.length, all.x[predictors[0]], options.range);
    throw new GraticuleError(
      'not-enough-data',
      `fit: the model has ${countOf(needed, 'parameter')}, but ${shortage}`,
    );
  };
  if (rows.y.length === 0) refuseTooFew(model.parameters.length);
  const { known, free, bounds } = readConstraints(options, model, domain);
  const dof = rows.y.length - free.length;
  if (dof < 0) refuseTooFew(free.length);

  const problem = new Problem(model, rows, free, bounds);
  const basis =
    problem.linear.length === model.parameters.length ? model.basis?.(domain) : undefined;
  const solver = basis ? basisSolver(basis, free, rows) : searchSolver(problem, known, effort);
  const loss =
    (options.loss ?? 'squares') === 'squares'
      ? undefined
      : new RobustLoss(options, rows.weights, isWeighted);
  const solution = loss ? solveRobustly(solver, loss, rows, effort) : solver.solve(rows.weights);

  const chiSquared = weightedSumOfSquares(solution.residuals, rows.weights);
  const reducedChiSquared = dof > 0 ? chiSquared / dof : NaN;
  const factor =
    loss?.varianceFactor(solution.residuals, dof) ?? (isWeighted ? 1 : reducedChiSquared);
  const uncertainty = solver.assess(solution, Math.sqrt(factor));
  const covariance = covarianceOf(problem, uncertainty, factor);
  const names = model.parameters;
  const parameters = Object.fromEntries(names.map((name) => [name, solution.values[name]]));
  const isFinite = Number.isFinite(chiSquared) && Object.values(parameters).every(Number.isFinite);

  const curve: FitOutputs['curve'] = {
    predictors,
    free,
    domain,
    coefficients: solution.coefficients,
    roots: (uncertainty.basisRoots ?? uncertainty.roots).map((root) =>
      root.map((part) => part * Math.sqrt(factor)),
    ),
    scatter: Math.sqrt(
      (factor * rows.y.length) / rows.weights.reduce((sum, weight) => sum + weight, 0),
    ),
    isAbsolute: isWeighted && !loss,
  };
  const fitted = curveOf(model, parameters, curve).evaluate(all.x);
  return {
    parameters,
    errors: Object.fromEntries(
      names.map((name, i) => [name, Math.sqrt(covariance[i * names.length + i])]),
    ),
    covariance,
    fitted,
    residuals: residualsOf(all.y, fitted),
    chiSquared,
    reducedChiSquared,
    dof,
    rSquared: 1 - chiSquared / totalSumOfSquares(rows),
    converged: solution.converged && isFinite,
    iterations: solution.iterations,
    warnings: warningsFor(problem, solution, uncertainty, isFinite),
    curve,
  };
}

/**
 * Fits a model by least squares, minimising Σ w (y − model(x))² with w = 1/σ². Rows with a missing
 * value are left out. See `converged` and `warnings` before trusting the result.
 */
export function fit(options: FitOptions): FitResult {
  return presentFit(computeFit(options), options.model);
}
