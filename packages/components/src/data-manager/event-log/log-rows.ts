import type { LogEntry } from '@graticule/core';

/** An entry as it was when it was last looked at. An ongoing event changes in place, and gets a new row. */
export interface LogRow {
  id: number;
  entry: LogEntry;
  /** Such as `rows 10–14`; empty for an entry that is no event. */
  span: string;
}

const rows = /* @__PURE__ */ new WeakMap<LogEntry, LogRow>();
let nextId = 0;

function spanOf({ start, end, isOngoing }: LogEntry): string {
  if (start === undefined || end === undefined) return '';
  const span = end - start > 1 ? `rows ${start}–${end - 1}` : `row ${start}`;
  return isOngoing ? `${span}, ongoing` : span;
}

/** The same object for as long as the entry stays the same, so that the list need not render it again. */
export function rowOf(entry: LogEntry): LogRow {
  const known = rows.get(entry);
  const span = spanOf(entry);
  if (known?.span === span) return known;
  const row = { id: known?.id ?? nextId++, entry, span };
  rows.set(entry, row);
  return row;
}
