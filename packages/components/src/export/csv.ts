import { type Column, writeTable, type WriteTableOptions } from '@graticule/core';
import type { PlotController } from '../plot/controller';
import { viewOf } from '../plot/layout/composition';
import { settle } from './svg';

function isSame(first: Column, second: Column): boolean {
  const { values } = second;
  const isAlike = first.name === second.name && first.length === second.length;
  return isAlike && first.values.every((value, row) => Object.is(value, values[row]));
}

/** A column that several layers have, as they often do x, is written once. */
export async function exportCsv(
  plot: PlotController,
  options?: WriteTableOptions,
): Promise<string> {
  await settle(plot);
  const { composition } = plot;
  const columns = composition.draft.entries.flatMap(
    (entry) => entry.attempt((layer) => layer.data?.(viewOf(composition, entry))) ?? [],
  );
  const isFirst = (column: Column, index: number): boolean =>
    !columns.slice(0, index).some((earlier) => isSame(earlier, column));
  return writeTable(columns.filter(isFirst), options);
}
