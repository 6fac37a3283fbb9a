import { GraticuleError } from '../../errors/graticule-error';
import type { GuessData, ParameterValues } from '../model';
import type { Problem, Rows, Trial } from './problem';
import { guessFromScales, MOST_SCALED_PARAMETERS } from './scale-guesses';

/** Among more guesses than this, the best are picked on part of the rows. */
const MOST_STARTS = 3;
const ROWS_FOR_PICKING = 2000;

export function takeRows({ x, y, weights }: Rows, indices: Int32Array): Rows {
  const take = (values: Float64Array): Float64Array => {
    const taken = new Float64Array(indices.length);
    for (let i = 0; i < taken.length; i++) taken[i] = values[indices[i]];
    return taken;
  };
  return {
    x: Object.fromEntries(Object.entries(x).map(([name, values]) => [name, take(values)])),
    y: take(y),
    weights: take(weights),
  };
}

function sortedByX(rows: Rows): Rows {
  const { x } = rows.x;
  if (x.every((value, row) => row === 0 || value >= x[row - 1])) return rows;
  return takeRows(
    rows,
    new Int32Array(x.length).map((_, row) => row).sort((a, b) => x[a] - x[b]),
  );
}

function thinned(rows: Rows): Rows {
  const count = rows.y.length;
  if (count <= ROWS_FOR_PICKING) return rows;
  // Steps of the golden ratio fall in with no period of the data.
  return takeRows(
    rows,
    new Int32Array(ROWS_FOR_PICKING).map((_, i) => ((i * 0.618_033_988_75) % 1) * count),
  );
}

/** Linear parameters with no value are solved for, and any other starts from 1. */
function complete(problem: Problem, given: ParameterValues): Trial {
  const { model, free } = problem;
  const values = Object.fromEntries(
    model.parameters.map((name) => [name, Object.hasOwn(given, name) ? given[name] : 1]),
  );
  const clipped = (all: ParameterValues): ParameterValues => ({
    ...all,
    ...Object.fromEntries(free.map((name) => [name, problem.clip(name, all[name])])),
  });
  const unknown = free.filter((name) => model.linear.includes(name) && !Object.hasOwn(given, name));
  const solved = problem.solveLinear(clipped(values), unknown);
  return unknown.some((name) => problem.bounds.has(name))
    ? problem.attempt(clipped(solved.values))
    : solved;
}

function failureAtStart({ rows }: Problem, { values, residuals }: Trial): GraticuleError {
  const row = residuals.findIndex((residual) => !Number.isFinite(residual));
  const list = (entries: [string, number][]): string =>
    entries.map(([name, value]) => `${name} = ${value}`).join(', ');
  const place = list(Object.entries(rows.x).map(([name, column]) => [name, column[row]]));
  const problem =
    row < 0 ? 'χ² overflows' : `the model gives ${rows.y[row] - residuals[row]} at ${place}`;
  return new GraticuleError(
    'invalid-data',
    `fit: ${problem}, starting from ${list(Object.entries(values))}. Give another initial, or a range that leaves that x out.`,
  );
}

/** The parameters that have no value yet, and cannot be solved for. */
function unknownNames({ model, free }: Problem, known: ParameterValues): string[] {
  return free.filter((name) => !Object.hasOwn(known, name) && !model.linear.includes(name));
}

function guessDataOf(problem: Problem, known: ParameterValues): GuessData {
  const { x, y } = sortedByX(problem.rows);
  return { x: x.x, y, known };
}

/** The trials of the most promising starts, best first. */
function bestTrials(problem: Problem, starts: readonly ParameterValues[]): Trial[] {
  const sizeOf = ({ chiSquared }: Trial): number => Math.min(Number.MAX_VALUE, chiSquared);
  let chosen = starts;
  if (starts.length > MOST_STARTS) {
    const sample = problem.withRows(thinned(problem.rows));
    chosen = starts
      .map((start) => ({ start, score: sizeOf(complete(sample, start)) }))
      .sort((a, b) => a.score - b.score)
      .slice(0, MOST_STARTS)
      .map(({ start }) => start);
  }
  return chosen.map((start) => complete(problem, start)).sort((a, b) => sizeOf(a) - sizeOf(b));
}

function isUsable({ chiSquared }: Trial): boolean {
  return chiSquared < Infinity;
}

/** The trials to start from, best first. `known` holds the caller's initial and fixed values. */
export function chooseStarts(problem: Problem, known: ParameterValues): Trial[] {
  const needsGuess = unknownNames(problem, known).length > 0;
  const guesses = (needsGuess && problem.model.guess?.(guessDataOf(problem, known))) || [];
  const starts = (guesses.length > 0 ? guesses : [{}]).map((guess) => ({ ...guess, ...known }));
  const trials = bestTrials(problem, starts);
  if (!isUsable(trials[0])) throw failureAtStart(problem, trials[0]);
  return trials.filter(isUsable);
}

/** Other trials, for a model that has no guess of its own and got nowhere from a start of 1. */
export function fallbackStarts(problem: Problem, known: ParameterValues): Trial[] {
  const names = unknownNames(problem, known);
  const isBlind = !problem.model.guess && names.length > 0 && 'x' in problem.rows.x;
  if (!isBlind || names.length > MOST_SCALED_PARAMETERS) return [];
  const guesses = guessFromScales(names, guessDataOf(problem, known));
  const starts = guesses.map((guess) => ({ ...guess, ...known }));
  return bestTrials(problem, starts).filter(isUsable);
}
