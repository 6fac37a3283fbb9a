import type { NormalEquations } from './normal-equations';
import { type Problem, type Trial, weightedSumOfSquares } from './problem';
import { predictedFall, scaledLength, stepWithin } from './trust-region';

export interface Descent {
  trial: Trial;
  converged: boolean;
  iterations: number;
}

export interface DescentOptions {
  maxIterations: number;
  tolerance: number;
  /** Whether to solve exactly for the linear parameters at every trial (variable projection). */
  projects: boolean;
}

/** The linear model about one trial, for the parameters that no bound holds back. */
interface Neighbourhood extends NormalEquations {
  names: string[];
  scales: number[];
  leastPivot: number | undefined;
  /** Σ w·(rounding error of a residual)². */
  rounding: number;
}

const MOST_REJECTIONS = 60;
const LEAST_GAIN = 1e-4;
/** A search that can get no further has arrived if the step that it wants is under this much of χ². */
const STALLED_FALL = 1e-8;

/** A trust-region Levenberg–Marquardt, scaled by the greatest length that each column has had. */
class Search {
  trial: Trial;
  readonly #problem: Problem;
  readonly #projected: readonly string[];
  readonly #scales = new Map<string, number>();
  readonly #dataSquares: number;
  #radius: number | undefined;

  constructor(problem: Problem, start: Trial, projects: boolean) {
    this.#problem = problem;
    this.#projected = projects ? problem.linear : [];
    this.#dataSquares = weightedSumOfSquares(problem.rows.y, problem.rows.weights);
    this.trial = projects ? problem.solveLinear(start.values) : start;
  }

  survey(): Neighbourhood {
    const problem = this.#problem;
    const { values } = this.trial;
    const { gram, projection, leastPivot } = problem.linearize(this.trial);
    let squares = this.#dataSquares;
    const moving: number[] = [];
    for (const [j, name] of problem.free.entries()) {
      const length = Math.sqrt(gram[j][j][0]);
      this.#scales.set(name, Math.max(this.#scales.get(name) ?? 0, length));
      squares += (length * values[name]) ** 2;
      const outward = projection[j][0] > 0 ? Infinity : -Infinity;
      if (problem.clip(name, outward) !== values[name]) moving.push(j);
    }

    const names = moving.map((j) => problem.free[j]);
    return {
      names,
      gram: moving.map((i) => moving.map((j) => gram[i][j])),
      projection: moving.map((j) => projection[j]),
      // Parameters that are solved for exactly need no restraint.
      scales: names.map((name) =>
        this.#projected.includes(name) ? 0 : (this.#scales.get(name) ?? 0),
      ),
      leastPivot,
      rounding: Number.EPSILON ** 2 * squares,
    };
  }

  /** Shrinks the region until a step helps, and says whether one did. Within `noise`, any step counts. */
  advance(around: Neighbourhood, noise: number): boolean {
    const { names, scales } = around;
    const { values, chiSquared } = this.trial;
    let radius =
      this.#radius ??
      (scaledLength(
        names.map((name) => values[name]),
        scales,
      ) ||
        Infinity);

    for (let rejections = 0; rejections < MOST_REJECTIONS; rejections++) {
      const wanted = stepWithin(around, scales, radius, around.leastPivot);
      const moved = names.map((name, j) => this.#problem.clip(name, values[name] + wanted[j]));
      const step = names.map((name, j) => moved[j] - values[name]);
      if (!step.every(Number.isFinite) || step.every((part) => part === 0)) return false;

      const changes = Object.fromEntries(names.map((name, j) => [name, moved[j]]));
      const next = this.#problem.solveLinear({ ...values, ...changes }, this.#projected);
      const expected = predictedFall(around, step);
      const fall = chiSquared - next.chiSquared;
      const isLostInNoise = Math.abs(expected) < noise && fall > -noise;
      const gain = isLostInNoise ? 1 : expected > 0 ? fall / expected : -1;

      const length = scaledLength(wanted, scales);
      if (gain < 0.25) radius = length * (fall < -chiSquared ? 0.2 : 0.5);
      if (gain > 0.75) radius = Math.max(2 * length, radius === Infinity ? 0 : radius / 2);
      if (gain > LEAST_GAIN) {
        this.#radius = radius;
        this.trial = next;
        return true;
      }
    }
    return false;
  }
}

/** It has converged when the best step would shorten the residuals by under `tolerance` of their length. */
export function descend(
  problem: Problem,
  start: Trial,
  { maxIterations, tolerance, projects }: DescentOptions,
): Descent {
  const search = new Search(problem, start, projects);
  let lastPromise = Infinity;
  for (let iterations = 0; ; iterations++) {
    const { trial } = search;
    const around = search.survey();
    const promise = predictedFall(
      around,
      stepWithin(around, around.scales, Infinity, around.leastPivot),
    );
    // What rounding alone can change χ² by.
    const noise = 4 * Math.sqrt(around.rounding * trial.chiSquared) + around.rounding;
    const isSound =
      trial.chiSquared < Infinity && around.gram.every((row, j) => Number.isFinite(row[j][0]));
    const hasArrived =
      promise <= tolerance ** 2 * trial.chiSquared ||
      (promise <= noise && promise > lastPromise / 1.1);
    if (!isSound || hasArrived || iterations >= maxIterations)
      return { trial, converged: isSound && hasArrived, iterations };

    lastPromise = promise;
    if (!search.advance(around, noise)) {
      return { trial, converged: promise <= STALLED_FALL * trial.chiSquared + noise, iterations };
    }
  }
}
