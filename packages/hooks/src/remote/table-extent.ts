import type { RemoteTable } from '@graticule/core';
import type { Range } from './tiles';

/** What a line knows of where a table's rows lie. */
export interface TableExtent {
  range: Range | undefined;
  /** Mean rows to a unit of x. */
  density: number;
  /** Differs once rows have been added at the end. */
  mark: string;
}

/** With what was known before, only the table's end is looked at. */
export async function readExtent(
  table: RemoteTable,
  known: TableExtent | undefined,
  signal: AbortSignal,
): Promise<TableExtent> {
  if (known?.range) {
    const end = await table.extent({ range: [known.range[1], Number.MAX_VALUE], signal });
    const mark = `${end.range?.[1]} ${end.rowCount}`;
    if (mark === known.mark) return known;
    if (end.range) return { ...known, range: [known.range[0], end.range[1]], mark };
  }
  const { range, rowCount } = await table.extent({ signal });
  const density = range ? rowCount / (range[1] - range[0]) : 0;
  return { range, density, mark: `${range?.[1]} ${rowCount}` };
}

/** Whether rows may have been added before `end` since `then`. */
export function hasGrown(then: TableExtent, now: TableExtent, end: number): boolean {
  return then.mark !== now.mark && end > (then.range?.[1] ?? -Infinity);
}
