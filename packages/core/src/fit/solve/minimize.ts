import type { ParameterValues } from '../model';
import { descend, type Descent } from './levenberg-marquardt';
import type { Problem, Trial } from './problem';
import { chooseStarts, fallbackStarts } from './starts';
import { assess } from './uncertainty';

export interface Effort {
  maxIterations: number;
  tolerance: number;
}

/** The share of the iterations that one way of searching gets before another has a turn. */
const TURN = 0.2;
/** Guesses this much worse than the best are tried only if that leads nowhere. */
const RIVAL_FACTOR = 3;

function isSettled(problem: Problem, { trial, converged }: Descent): boolean {
  if (!converged) return false;
  const dof = Math.max(1, problem.rows.y.length - problem.free.length);
  const { degenerate, vague } = assess(problem, trial, Math.sqrt(trial.chiSquared / dof));
  return degenerate.length + vague.length === 0;
}

/** A later search must be better by more than rounding, as it may only have exchanged two terms. */
function isBetter(candidate: Descent, best: Descent | undefined): boolean {
  if (!best) return true;
  const margin = candidate.converged && !best.converged ? 1 + 1e-9 : 1 - 1e-9;
  return candidate.trial.chiSquared < best.trial.chiSquared * margin;
}

/** Goes on from a trial that is already near the minimum. */
export function refine(problem: Problem, values: ParameterValues, effort: Effort): Descent {
  if (problem.linear.length < problem.free.length)
    return descend(problem, problem.attempt(values), { ...effort, projects: false });
  // A parameter can look linear and yet also move a step, so the solution is checked by a search.
  const solved = problem.solveLinear(values);
  const checked = descend(problem, solved, {
    ...effort,
    maxIterations: 0,
    tolerance: Math.max(effort.tolerance, 1e-6),
    projects: false,
  });
  if (checked.converged || isWithinRounding(problem, solved))
    return { ...checked, converged: true };
  return descend(problem, solved, { ...effort, projects: false });
}

function isWithinRounding({ rows }: Problem, { chiSquared }: Trial): boolean {
  return (
    chiSquared <=
    1e-28 * rows.y.reduce((sum, value, row) => sum + rows.weights[row] * value * value, 0)
  );
}

/**
 * A plain search keeps closest to the caller's start, so it goes first. Where it stalls, one that
 * solves for the linear parameters at every step usually gets through.
 */
export function minimize(problem: Problem, known: ParameterValues, effort: Effort): Descent {
  const starts = chooseStarts(problem, known);
  if (problem.linear.length === problem.free.length)
    return refine(problem, starts[0].values, effort);

  let iterations = 0;
  let best: Descent | undefined;
  function search(start: Trial, projects: boolean, share: number): Descent {
    const maxIterations = Math.min(
      Math.ceil(effort.maxIterations * share),
      effort.maxIterations - iterations,
    );
    const descent = descend(problem, start, { ...effort, maxIterations, projects });
    iterations += descent.iterations;
    best = best && !isBetter(descent, best) ? best : descent;
    return best;
  }

  const rivals = starts.filter(
    ({ chiSquared }) => chiSquared <= RIVAL_FACTOR * starts[0].chiSquared,
  );
  let result = rivals.map((start) => search(start, false, TURN / rivals.length))[rivals.length - 1];
  const isDone = (): boolean => iterations >= effort.maxIterations || isSettled(problem, result);
  for (const otherStarts of [() => starts, () => fallbackStarts(problem, known)]) {
    if (isDone()) break;
    for (const start of otherStarts()) {
      result = search(start, true, TURN);
      if (isDone()) break;
    }
  }
  if (!result.converged && iterations < effort.maxIterations)
    result = search(result.trial, true, 1);
  return { ...result, iterations };
}
