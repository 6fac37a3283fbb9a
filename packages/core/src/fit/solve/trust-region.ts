import { add, dot, type DoubleDouble } from '../../arrays/double-double';
import { Factorization } from './factorization';
import type { NormalEquations } from './normal-equations';

const MOST_SEARCHES = 30;
/** A step's length need only be this near the radius. */
const RADIUS_SLACK = 0.1;

export function scaledLength(step: readonly number[], scales: readonly number[]): number {
  return Math.hypot(...step.map((part, j) => part * scales[j]));
}

/** The fall in χ² that the linear model expects of a step: 2·gᵀδ − δᵀGδ. */
export function predictedFall(
  { gram, projection }: NormalEquations,
  step: readonly number[],
): number {
  const wide = step.map((part): DoubleDouble => [part, 0]);
  return (
    2 * dot(projection, wide)[0] -
    dot(
      gram.map((row) => dot(row, wide)),
      wide,
    )[0]
  );
}

/**
 * The step (G + λD²)⁻¹g whose scaled length ‖Dδ‖ is about `radius`, or the Gauss–Newton step if
 * that is shorter. λ is found by Newton's method on 1/‖Dδ‖, as by Moré.
 */
export function stepWithin(
  { gram, projection }: NormalEquations,
  scales: readonly number[],
  radius: number,
  leastPivot: number | undefined,
): number[] {
  let damping = 0;
  let [low, high] = [0, Infinity];
  let step: number[] = [];
  for (let search = 0; search < MOST_SEARCHES; search++) {
    const damped = gram.map((row, j) => row.with(j, add(row[j], [damping * scales[j] ** 2, 0])));
    const factors = new Factorization(damped, leastPivot);
    step = factors.solve(projection).map(([part]) => part);
    const length = scaledLength(step, scales);
    const isNear =
      length <= radius * (1 + RADIUS_SLACK) &&
      (damping === 0 || length >= radius * (1 - RADIUS_SLACK));
    if (isNear) break;

    if (length < radius) high = damping;
    else low = damping;
    const pull = step.map((part, j): DoubleDouble => [(scales[j] ** 2 * part) / length, 0]);
    const next = damping + (length / radius - 1) / dot(pull, factors.solve(pull))[0];
    const fallback =
      high === Infinity ? Math.max(10 * low, 1e-12) : Math.max(high / 1000, Math.sqrt(low * high));
    damping = next > low && next < high ? next : fallback;
  }
  return step;
}
