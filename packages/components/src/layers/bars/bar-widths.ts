import type { AxisType, Range } from '../../axes/scale';
import { leastGap } from '../least-gap';
import { orderOf, type Rows, xAt } from '../series/rows';

/** The share of the way to its nearest neighbour that a bar takes. */
const AUTOMATIC_WIDTH = 0.8;

const leastGaps = new WeakMap<Rows, Map<boolean, number>>();

function spacingOf(rows: Rows, straighten: (x: number) => number, isLog: boolean): number {
  const known = leastGaps.get(rows) ?? new Map<boolean, number>();
  leastGaps.set(rows, known);
  const least = known.get(isLog) ?? leastGap(rows.x?.values.map(straighten) ?? new Float64Array());
  known.set(isLog, least);
  return least;
}

/** The two sides of a bar, in data. With no width of its own it fills most of the way to its neighbours. */
export function sidesOf(
  rows: Rows,
  index: number,
  width: number | undefined,
  axis: AxisType,
): Range {
  const x = xAt(rows, index);
  const given =
    rows.extra.width?.values[index] ?? width ?? (axis.kind === 'category' ? AUTOMATIC_WIDTH : NaN);
  if (given > 0) return [x - given / 2, x + given / 2];

  const isLog = axis.kind === 'log';
  const straighten = isLog ? Math.log10 : Number;
  const gapTo = (other: number): number =>
    (other >= 0 && other < rows.length && Math.abs(straighten(xAt(rows, other)) - straighten(x))) ||
    Infinity;
  const gap =
    orderOf(rows) === 'unsorted'
      ? spacingOf(rows, straighten, isLog)
      : Math.min(gapTo(index - 1), gapTo(index + 1));
  const half = (AUTOMATIC_WIDTH * (gap < Infinity ? gap : 1)) / 2;
  return isLog ? [x / 10 ** half, x * 10 ** half] : [x - half, x + half];
}
