import { Column, type SortOrder, sortOrder } from '@graticule/core';

/** The part of a column that is paired with another: its values from `start` on. */
export interface Slice {
  column: Column;
  start: number;
  /** A view of just that part. */
  values: Float64Array;
}

/** A layer's points at one moment. With no `x`, point i is at x = `firstRow` + i. */
export interface Rows {
  length: number;
  firstRow: number;
  x: Slice | undefined;
  y: Slice;
  /** Whatever else each point has, such as its error. */
  extra: Partial<Record<string, Slice>>;
}

export function sliceOf(values: Float64Array): Slice {
  return { column: new Column(values, { copy: false }), start: 0, values };
}

export function xAt({ x, firstRow }: Rows, index: number): number {
  return x ? x.values[index] : firstRow + index;
}

export function xValuesOf({ x, y, firstRow }: Rows): Float64Array {
  return x?.values ?? y.values.map((_, index) => firstRow + index);
}

export function orderOf({ x }: Rows): SortOrder {
  return x ? sortOrder(x.column) : 'ascending';
}

/** For sorted rows: the first index in [from, to) whose x is past some point, or else `to`. */
export function firstIndex(
  rows: Rows,
  isPast: (x: number) => boolean,
  from = 0,
  to = rows.length,
): number {
  let low = from;
  let high = to;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (isPast(xAt(rows, middle))) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** The indices [from, to) outside which no x lies between `min` and `max`. */
export function indicesWithin(rows: Rows, min: number, max: number): [from: number, to: number] {
  switch (orderOf(rows)) {
    case 'ascending':
      return [firstIndex(rows, (x) => x >= min), firstIndex(rows, (x) => x > max)];
    case 'descending':
      return [firstIndex(rows, (x) => x <= max), firstIndex(rows, (x) => x < min)];
    case 'unsorted':
      return [0, rows.length];
  }
}
