import type { Values } from '../arrays/column';
import { checkSameLengths } from '../arrays/pair-rows';
import { samplesOf } from '../arrays/values';
import { checkChoice, checkFinite, checkOptionNames, checkPositive } from '../errors/check';
import { boxStats, type BoxStats, type BoxStatsOptions, checkBoxOptions } from './box-stats';
import { mean, stdDev } from './moments';

/** The options of `groupStats` and `groupBoxStats`. */
export interface GroupOptions {
  /**
   * What puts two rows in one group: an equal x (`value`, the default); x rounded, halves away from
   * 0; bins of a `width`, one of them about `center` (default 0); or a function that gives the key.
   */
  by?: 'value' | 'round' | { width: number; center?: number } | ((x: number) => number);
}

/** One entry for each group, in rising order of their keys. */
export interface GroupStats {
  keys: Float64Array;
  count: Float64Array;
  /** Of y. */
  mean: Float64Array;
  stdDev: Float64Array;
  xMean: Float64Array;
  xStdDev: Float64Array;
}

function keyFunction(where: string, { by = 'value' }: GroupOptions): (x: number) => number {
  if (typeof by === 'function') return by;
  if (typeof by !== 'object') {
    checkChoice(where, 'by', by, ['value', 'round']);
    return by === 'round' ? (x) => Math.sign(x) * Math.round(Math.abs(x)) : (x) => x;
  }
  checkOptionNames(`${where} by`, by, ['width', 'center']);
  const { width, center = 0 } = by;
  checkPositive(where, 'by.width', width);
  checkFinite(where, 'by.center', center);
  return (x) => center + width * Math.round((x - center) / width);
}

/** The rows in which x and y are finite, sorted into groups. */
class Grouping {
  readonly keys: Float64Array;
  readonly x: Float64Array;
  readonly y: Float64Array;
  /** For each row, the number of its group in order of first appearance; −1 for none. */
  readonly #groupOfRow: Int32Array;
  readonly #sizes: number[] = [];
  readonly #inKeyOrder: number[];
  #scratch: Float64Array | undefined;

  constructor(where: string, xValues: Values, yValues: Values, options: GroupOptions) {
    const keyOf = keyFunction(where, options);
    const x = (this.x = samplesOf(where, 'x', xValues));
    const y = (this.y = samplesOf(where, 'y', yValues));
    checkSameLengths(where, Object.entries({ x, y }));

    const groups = new Map<number, number>();
    this.#groupOfRow = new Int32Array(x.length).map((_, row) => {
      const key = Number.isFinite(x[row]) && Number.isFinite(y[row]) ? keyOf(x[row]) : NaN;
      if (!Number.isFinite(key)) return -1;
      const group = groups.get(key) ?? this.#sizes.push(0) - 1;
      groups.set(key, group);
      this.#sizes[group]++;
      return group;
    });
    this.keys = Float64Array.from(groups.keys()).sort();
    this.#inKeyOrder = Array.from(this.keys, (key) => groups.get(key) ?? 0);
  }

  /** Each group's part of x or of y. The parts are views that the next call writes over. */
  split(values: Float64Array): Float64Array[] {
    const scratch = (this.#scratch ??= new Float64Array(values.length));
    const next = new Int32Array(this.#sizes.length);
    let end = 0;
    const parts = this.#inKeyOrder.map((group) => {
      next[group] = end;
      end += this.#sizes[group];
      return scratch.subarray(next[group], end);
    });
    this.#groupOfRow.forEach((group, row) => {
      if (group >= 0) scratch[next[group]++] = values[row];
    });
    return parts;
  }
}

/** The mean and standard deviation of y, and of x, within each group of x. */
export function groupStats(x: Values, y: Values, options: GroupOptions = {}): GroupStats {
  checkOptionNames('groupStats', options, ['by']);
  const grouping = new Grouping('groupStats', x, y, options);
  const [ofX, ofY] = [grouping.x, grouping.y].map((values) => {
    const parts = grouping.split(values);
    return {
      count: Float64Array.from(parts, (part) => part.length),
      mean: Float64Array.from(parts, (part) => mean(part)),
      stdDev: Float64Array.from(parts, (part) => stdDev(part)),
    };
  });
  return { keys: grouping.keys, ...ofY, xMean: ofX.mean, xStdDev: ofX.stdDev };
}

/** The `boxStats` of y within each group of x, in rising order of the groups' keys. */
export function groupBoxStats(
  x: Values,
  y: Values,
  options: GroupOptions & BoxStatsOptions = {},
): (BoxStats & { key: number })[] {
  checkOptionNames('groupBoxStats', options, ['by', 'whiskers', 'method']);
  checkBoxOptions('groupBoxStats', options);
  const { whiskers, method } = options;
  const grouping = new Grouping('groupBoxStats', x, y, options);
  return grouping
    .split(grouping.y)
    .map((part, index) => ({ key: grouping.keys[index], ...boxStats(part, { whiskers, method }) }));
}
