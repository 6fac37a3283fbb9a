import type { DoubleDouble } from '../../arrays/double-double';
import { Factorization } from './factorization';
import type { NormalEquations } from './normal-equations';

/** Rows summed at a time: they stay in the cache, and rounding grows only with their number. */
const BLOCK = 1024;
/** With no pivot below this share of its diagonal entry, doubles lose only some five digits. */
const LEAST_PIVOT = 1e-5;

function dotProduct(
  block: Float64Array,
  column: Float64Array,
  start: number,
  count: number,
): number {
  let even = 0;
  let odd = 0;
  let i = 0;
  for (; i + 1 < count; i += 2) {
    even += block[i] * column[start + i];
    odd += block[i + 1] * column[start + i + 1];
  }
  return even + odd + (i < count ? block[i] * column[start + i] : 0);
}

function weigh(
  block: Float64Array,
  column: Float64Array,
  weights: Float64Array,
  start: number,
  count: number,
): void {
  for (let i = 0; i < count; i++) block[i] = weights[start + i] * column[start + i];
}

/** `normalEquations` summed in plain doubles; `undefined` if the columns are too alike for that. */
export function quickEquations(
  columns: readonly Float64Array[],
  target: Float64Array,
  weights: Float64Array,
): NormalEquations | undefined {
  const size = columns.length;
  const all = [...columns, target];
  const sums = columns.map(() => new Float64Array(size + 1));
  const weighted = new Float64Array(Math.min(BLOCK, target.length));
  for (let start = 0; start < target.length; start += BLOCK) {
    const count = Math.min(BLOCK, target.length - start);
    for (let i = 0; i < size; i++) {
      weigh(weighted, columns[i], weights, start, count);
      for (let j = i; j <= size; j++) sums[i][j] += dotProduct(weighted, all[j], start, count);
    }
  }

  const entry = (i: number, j: number): DoubleDouble => [sums[Math.min(i, j)][Math.max(i, j)], 0];
  const gram = columns.map((_, i) => columns.map((_, j) => entry(i, j)));
  if (new Factorization(gram, LEAST_PIVOT).rank < size) return undefined;
  return { gram, projection: columns.map((_, i) => entry(i, size)) };
}
