import type { Column } from './column';

/** What `sortOrder` gives. */
export type SortOrder = 'ascending' | 'descending' | 'unsorted';

/** Row numbers rather than flags, so that disorder is forgotten once it leaves a rolling window. */
interface Runs {
  revision: number;
  checkedTo: number;
  ascendsFrom: number;
  descendsFrom: number;
}

const runsByColumn = new WeakMap<Column, Runs>();

/** Where the last run that never steps against `direction` begins, or −1 if before `from`. */
function lastRunStart(values: Float64Array, from: number, direction: 1 | -1): number {
  const stop = Math.max(from, 1);
  for (let i = values.length - 1; i >= stop; i--) {
    if (!((values[i] - values[i - 1]) * direction >= 0)) return i;
  }
  return -1;
}

/**
 * Whether a column's values are all finite and in order; equal neighbours are in order. After an
 * append only the new values are read.
 */
export function sortOrder(column: Column): SortOrder {
  const { values, offset, length, revision } = column;
  let runs = runsByColumn.get(column);
  if (runs?.revision !== revision) {
    runs = { revision, checkedTo: 0, ascendsFrom: 0, descendsFrom: 0 };
    runsByColumn.set(column, runs);
  }

  const ascent = lastRunStart(values, runs.checkedTo - offset, 1);
  const descent = lastRunStart(values, runs.checkedTo - offset, -1);
  if (ascent >= 0) runs.ascendsFrom = offset + ascent;
  if (descent >= 0) runs.descendsFrom = offset + descent;
  runs.checkedTo = offset + length;

  if (length === 0) return 'ascending';
  if (!Number.isFinite(values[0]) || !Number.isFinite(values[length - 1])) return 'unsorted';
  if (runs.ascendsFrom <= offset) return 'ascending';
  return runs.descendsFrom <= offset ? 'descending' : 'unsorted';
}
