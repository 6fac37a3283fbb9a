/** Between each knot and the next: the step of x, and the slope of the chord. */
export interface Intervals {
  steps: Float64Array;
  chords: Float64Array;
}

/** Row i reads below[i]·s[i − 1] + diagonal[i]·s[i] + above[i]·s[i + 1] = right[i]. */
type Tridiagonal = Record<'below' | 'diagonal' | 'above' | 'right', Float64Array>;

function solve({ below, diagonal, above, right }: Tridiagonal): Float64Array {
  const pivots = diagonal.slice();
  const solution = right.slice();
  const last = right.length - 1;
  for (let i = 1; i <= last; i++) {
    const factor = below[i] / pivots[i - 1];
    pivots[i] -= factor * above[i - 1];
    solution[i] -= factor * solution[i - 1];
  }
  solution[last] /= pivots[last];
  for (let i = last - 1; i >= 0; i--) {
    solution[i] = (solution[i] - above[i] * solution[i + 1]) / pivots[i];
  }
  return solution;
}

/** That the curvature is continuous at each knot, as if the last interval led into the first. */
function continuity({ steps, chords }: Intervals): Tridiagonal {
  const count = steps.length;
  const [below, diagonal, above, right] = [0, 1, 2, 3].map(() => new Float64Array(count + 1));
  for (let i = 0; i <= count; i++) {
    const [before, after] = [(i + count - 1) % count, i % count];
    below[i] = steps[after];
    above[i] = steps[before];
    diagonal[i] = 2 * (steps[before] + steps[after]);
    right[i] = 3 * (steps[after] * chords[before] + steps[before] * chords[after]);
  }
  return { below, diagonal, above, right };
}

/** An end's equation: own·s[end] + neighbour·s[next] = right. */
type EndCondition = [own: number, neighbour: number, right: number];

function solveWithEnds(
  intervals: Intervals,
  first: EndCondition,
  last: EndCondition,
): Float64Array {
  const system = continuity(intervals);
  const end = intervals.steps.length;
  [system.diagonal[0], system.above[0], system.right[0]] = first;
  [system.diagonal[end], system.below[end], system.right[end]] = last;
  return solve(system);
}

/** The slopes at the knots of a cubic spline with no curvature at its ends. */
export function naturalSlopes(intervals: Intervals): Float64Array {
  const { chords } = intervals;
  return solveWithEnds(intervals, [2, 1, 3 * chords[0]], [2, 1, 3 * chords[chords.length - 1]]);
}

/** Those of a spline whose first two pieces are one cubic, and its last two likewise. */
export function notAKnotSlopes(intervals: Intervals): Float64Array {
  const { steps, chords } = intervals;
  const count = steps.length;
  if (count === 1) return naturalSlopes(intervals);
  // Three points determine only a parabola.
  if (count === 2) return solveWithEnds(intervals, [1, 1, 2 * chords[0]], [1, 1, 2 * chords[1]]);

  function condition(outer: number, inner: number): EndCondition {
    const both = steps[outer] + steps[inner];
    const ofOuter = (steps[outer] + 2 * both) * steps[inner] * chords[outer];
    return [steps[inner], both, (ofOuter + steps[outer] ** 2 * chords[inner]) / both];
  }
  return solveWithEnds(intervals, condition(0, 1), condition(count - 1, count - 2));
}

/** Those of a periodic spline. They are linear in the slope at the seam, which its own row then gives. */
export function periodicSlopes(intervals: Intervals): Float64Array {
  const level = { ...intervals, chords: new Float64Array(intervals.chords.length) };
  const base = solveWithEnds(intervals, [1, 0, 0], [1, 0, 0]);
  const response = solveWithEnds(level, [1, 0, 1], [1, 0, 1]);
  const { below, diagonal, above, right } = continuity(intervals);
  const atSeam = (slopes: Float64Array): number =>
    below[0] * slopes[slopes.length - 2] + diagonal[0] * slopes[0] + above[0] * slopes[1];
  const seamSlope = (right[0] - atSeam(base)) / atSeam(response);
  return base.map((slope, i) => slope + seamSlope * response[i]);
}
