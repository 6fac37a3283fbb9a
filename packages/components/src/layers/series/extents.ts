import { extremes } from '@graticule/core';
import type { AxisType, Range } from '../../axes/scale';
import { union } from '../../axes/range';
import type { Extent, YExtentContext } from '../../plot/layer';
import { firstIndex, indicesWithin, orderOf, type Rows, type Slice, sliceOf, xAt } from './rows';

const MOST_SAMPLES = 10_000;
/** Steps of this share of the whole never fall in step with a periodic signal. */
const GOLDEN = 0.6180339887498949;

/** All the values at [from, to), or of many, an even scatter. */
export function sampleOf(
  valueAt: (index: number) => number,
  from: number,
  to: number,
): Float64Array {
  const count = Math.max(0, to - from);
  if (count <= MOST_SAMPLES) return new Float64Array(count).map((_, i) => valueAt(from + i));
  return new Float64Array(MOST_SAMPLES).map((_, i) =>
    valueAt(from + Math.floor(((i * GOLDEN) % 1) * count)),
  );
}

export function extentOf(
  { column, start, values }: Slice,
  { floor }: Pick<AxisType, 'floor'>,
  from = 0,
  to = values.length,
): Extent {
  const { min, max, belowFloor } = extremes(column, start + from, start + to, floor);
  const sample = (): Float64Array => sampleOf((index) => values[index], from, to);
  return { range: min <= max ? [min, max] : undefined, omitted: belowFloor, sample };
}

export function xExtentOf(rows: Rows, axis: AxisType): Extent {
  if (rows.x && orderOf(rows) === 'unsorted') return extentOf(rows.x, axis);
  const isAscending = orderOf(rows) === 'ascending';
  const edge = firstIndex(rows, (x) => x > axis.floor === isAscending);
  const [from, to] = isAscending ? [edge, rows.length] : [0, edge];
  const ends = [xAt(rows, from), xAt(rows, to - 1)];
  return {
    range: from < to ? [Math.min(...ends), Math.max(...ends)] : undefined,
    omitted: rows.length - (to - from),
    sample: () => sampleOf((index) => xAt(rows, index), from, to),
  };
}

/** What `slice` spans: all of it, or where x is in view. */
export function yExtentOf(
  rows: Rows,
  slice: Slice,
  { x, y, isVisibleOnly }: YExtentContext,
): Extent {
  if (!isVisibleOnly) return extentOf(slice, y);
  const [min, max] = x.range;
  if (orderOf(rows) === 'unsorted') {
    const isInView = (_: number, index: number): boolean =>
      xAt(rows, index) >= min && xAt(rows, index) <= max;
    return extentOf(sliceOf(slice.values.filter(isInView)), y);
  }
  const [from, to] = indicesWithin(rows, min, max);
  // Between two samples, those on either side are what the line joins.
  const reach = to - from < 2 ? 1 : 0;
  return extentOf(slice, y, Math.max(0, from - reach), Math.min(rows.length, to + reach));
}

/** The first extent, widened to hold the others. */
export function widen(extent: Extent, ...others: (Range | undefined)[]): Extent {
  return {
    ...extent,
    range: union([extent.range, ...others].filter((range) => range !== undefined)),
  };
}
