import { bandOf } from './levels';
import { CORNER_X, CORNER_Y, type Mesh } from './mesh';

/** A line at one level, in samples from the grid's first, with the higher values on its left. */
export interface Trace {
  /** x0, y0, x1, y1, … */
  points: number[];
  /** The sides of the rim at which it begins and ends; `undefined` if it is closed. */
  ends: readonly [first: number, last: number] | undefined;
}

const BOTTOM = 0;

/** How far from `high` towards `low` the level lies: exactly 0 where it equals `high`. */
function fractionDown(high: number, low: number, level: number): number {
  const drop = high - low;
  return drop < Infinity ? (high - level) / drop : (high / 2 - level / 2) / (high / 2 - low / 2);
}

function addCrossing(
  { values, corners, width }: Mesh,
  cell: number,
  highCorner: number,
  lowCorner: number,
  level: number,
  points: number[],
): void {
  const t = fractionDown(
    values[cell + corners[highCorner]],
    values[cell + corners[lowCorner]],
    level,
  );
  const ix = cell % width;
  const iy = (cell - ix) / width;
  points.push(
    ix + CORNER_X[highCorner] + t * (CORNER_X[lowCorner] - CORNER_X[highCorner]),
    iy + CORNER_Y[highCorner] + t * (CORNER_Y[lowCorner] - CORNER_Y[highCorner]),
  );
}

/** The side by which a line leaves a cell. In a saddle, the mean of the corners decides. */
function exitOf({ values, corners }: Mesh, cell: number, entry: number, level: number): number {
  const isRightHigh = values[cell + corners[(entry + 2) & 3]] >= level;
  const isLeftHigh = values[cell + corners[(entry + 3) & 3]] >= level;
  if (!isRightHigh) return (entry + (isLeftHigh ? 2 : 3)) & 3;
  if (isLeftHigh) return (entry + 1) & 3;

  let centre = 0;
  for (const corner of corners) centre += values[cell + corner] / 4;
  return (entry + (centre >= level ? 1 : 3)) & 3;
}

/** Follows a line from the side `first`, and marks each cell that it enters from below. */
function follow(mesh: Mesh, first: number, level: number): Trace {
  const points: number[] = [];
  let cell = first >> 2;
  let entry = first & 3;
  addCrossing(mesh, cell, entry, (entry + 1) & 3, level, points);
  do {
    if (entry === BOTTOM) mesh.mark(cell);
    const exit = exitOf(mesh, cell, entry, level);
    addCrossing(mesh, cell, (exit + 1) & 3, exit, level, points);
    const next = cell + mesh.neighbours[exit];
    if (!mesh.has(next)) return { points, ends: [first, 4 * cell + exit] };
    cell = next;
    entry = (exit + 2) & 3;
  } while (4 * cell + entry !== first);
  return { points, ends: undefined };
}

/** For each level, the sides of the rims by which a line comes in. */
function findEntrances(mesh: Mesh, rims: number[][], levels: readonly number[]): number[][] {
  const entrances = levels.map((): number[] => []);
  for (const side of rims.flat()) {
    const from = bandOf(levels, mesh.startValue(side));
    for (let level = bandOf(levels, mesh.endValue(side)); level < from; level++) {
      entrances[level].push(side);
    }
  }
  return entrances;
}

/** For each level, the cells that a line enters from below, as every closed line somewhere does. */
function findSeeds(mesh: Mesh, levels: readonly number[]): number[][] {
  const { values } = mesh;
  const seeds = levels.map((): number[] => []);
  const bounds = Float64Array.from([-Infinity, ...levels, Infinity]);
  let band = 0;
  let low = bounds[0];
  let high = bounds[1];
  for (let sample = 0; sample < values.length; sample++) {
    const value = values[sample];
    if (value >= low && value < high) continue;
    const previous = band;
    band = bandOf(levels, value);
    low = bounds[band];
    high = bounds[band + 1];
    if (!mesh.has(sample - 1)) continue;
    for (let level = band; level < previous; level++) seeds[level].push(sample - 1);
  }
  return seeds;
}

/** Marching squares: the lines of each of the ascending `levels` in turn. */
export function* traceLevels(
  mesh: Mesh,
  rims: number[][],
  levels: readonly number[],
): Generator<Trace[]> {
  const entrances = findEntrances(mesh, rims, levels);
  const seeds = findSeeds(mesh, levels);
  for (const [index, level] of levels.entries()) {
    const traces = entrances[index].map((side) => follow(mesh, side, level));
    for (const cell of seeds[index]) {
      if (!mesh.isMarked(cell)) traces.push(follow(mesh, 4 * cell + BOTTOM, level));
    }
    for (const cell of seeds[index]) mesh.unmark(cell);
    yield traces;
  }
}
