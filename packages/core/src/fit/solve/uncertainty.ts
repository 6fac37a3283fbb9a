import { Factorization } from './factorization';
import { type Problem, type Trial, weightedSumOfSquares } from './problem';

export interface Uncertainty {
  /** Vectors uₖ over the free parameters, with (JᵀWJ)⁻¹ = Σ uₖuₖᵀ. */
  roots: Float64Array[];
  /** The parameters that can change together, or alone, without changing the fit. */
  degenerate: string[];
  /** Those whose error is larger than their value, and so large that it means nothing. */
  vague: string[];
}

/** How far a change of one standard error may miss its linear estimate. */
const MOST_CURVATURE = 10;
/** Data that a model fits exactly are still uncertain by about this share, from rounding. */
const ROUNDING = 64 * Number.EPSILON;

export function assess(problem: Problem, trial: Trial, errorScale: number): Uncertainty {
  const { free, model, rows } = problem;
  const { gram, leastPivot } = problem.linearize(trial);
  const factors = new Factorization(gram, leastPivot);
  const roots = factors.inverseRoots();
  const leastScale = ROUNDING * Math.sqrt(weightedSumOfSquares(rows.y, rows.weights));

  function isVague(name: string, j: number): boolean {
    const error = Math.max(errorScale, leastScale) * Math.hypot(...roots.map((root) => root[j]));
    const value = trial.values[name];
    if (model.linear.includes(name) || factors.undetermined.has(j) || !(error > Math.abs(value)))
      return false;
    const { residuals } = problem.attempt({ ...trial.values, [name]: value + error });
    const change = weightedSumOfSquares(
      residuals.map((residual, row) => residual - trial.residuals[row]),
      rows.weights,
    );
    const expected = gram[j][j][0] * error ** 2;
    return !(change < expected * MOST_CURVATURE && change > expected / MOST_CURVATURE);
  }
  return {
    roots,
    degenerate: free.filter((_, j) => factors.undetermined.has(j)),
    vague: free.filter(isVague),
  };
}
