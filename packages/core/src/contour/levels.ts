import { toDoubles } from '../arrays/doubles';
import { type Grid, readGrid } from '../arrays/grid';
import {
  checkChoice,
  checkFinite,
  checkInteger,
  checkOptionNames,
  checkRange,
  invalidOption,
} from '../errors/check';

/** So many levels, evenly spaced on a scale. */
export interface SpacedLevels {
  count: number;
  /** Default `linear`. */
  scale?: 'linear' | 'log';
  /** The levels lie strictly inside it. Default: the data's range; for `log`, of what is above 0. */
  range?: readonly [number, number];
}

/** The levels themselves, how many to space linearly, or how to space them. */
export type ContourLevels = ArrayLike<number> | number | SpacedLevels;

const MOST_LEVELS = 10_000;

function rangeAbove(values: Float64Array, floor: number): [number, number] {
  let min = Infinity;
  let max = -Infinity;
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    if (!(value > floor && value < Infinity)) continue;
    if (value < min) min = value;
    if (value > max) max = value;
  }
  return [min, max];
}

function spaceLevels(where: string, values: Float64Array, options: SpacedLevels): number[] {
  checkOptionNames(where, options, ['count', 'scale', 'range']);
  const { count, scale = 'linear', range } = options;
  checkInteger(where, 'the count of levels', count, 0, MOST_LEVELS);
  checkChoice(where, 'scale', scale, ['linear', 'log']);
  const isLog = scale === 'log';
  if (range !== undefined) checkRange(where, 'range', range);
  if (range && isLog && range[0] <= 0) {
    throw invalidOption(where, 'range[0]', range[0], 'above 0 on a log scale');
  }

  const [min, max] = range ?? rangeAbove(values, isLog ? 0 : -Infinity);
  if (!(min < max)) return [];
  const [from, to] = isLog ? [Math.log10(min), Math.log10(max)] : [min, max];
  // Divided first, since the difference may overflow.
  const step = to / (count + 1) - from / (count + 1);
  const levels = Array.from({ length: count }, (_, i) => {
    const position = i < count / 2 ? from + (i + 1) * step : to - (count - i) * step;
    return isLog ? 10 ** position : position;
  });
  return [...new Set(levels)];
}

/** `contourLevels`, for values that are already checked. */
export function readLevels(where: string, values: Float64Array, levels: ContourLevels): number[] {
  if (typeof levels === 'number') return spaceLevels(where, values, { count: levels });
  if (typeof levels !== 'object' || (levels as unknown) === null) {
    throw invalidOption(where, 'levels', levels, 'a list, a count, or { count, scale, range }');
  }
  if (!('length' in levels)) return spaceLevels(where, values, levels);

  checkInteger(where, 'the count of levels', levels.length, 0, MOST_LEVELS);
  const listed = Array.from(toDoubles(where, 'levels', levels));
  for (const [index, level] of listed.entries()) checkFinite(where, `levels[${index}]`, level);
  return listed;
}

/**
 * The levels at which `contours` draws. A list is kept as it is. Of n spaced levels, the k-th is
 * min + k (max − min)/(n + 1), or the same in logarithms; a flat or empty grid has none.
 */
export function contourLevels(grid: Grid, levels: ContourLevels): number[] {
  return readLevels('contourLevels', readGrid('contourLevels', grid).values, levels);
}

/** The distinct levels, the lowest first. */
export function ascending(levels: readonly number[]): number[] {
  return [...new Set(levels)].sort((a, b) => a - b);
}

/** The band that holds `value`, which is the number of ascending `levels` at or below it. */
export function bandOf(levels: readonly number[], value: number): number {
  let low = 0;
  let high = levels.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (levels[middle] <= value) low = middle + 1;
    else high = middle;
  }
  return low;
}
