import { countOf, describe } from '../../../errors/describe';
import type { Dialect } from '../dialect';
import type { ColumnLayout } from '../layout/layout';
import { declaredShape, declaresMatrix } from '../matrix-columns';
import type { WarningList } from '../warnings';
import type { ColumnBuilder } from './column-builder';

/** Warns of what a whole column of dates leaves open, and says whether its order is among that. */
export function warnOfDates(
  builders: readonly ColumnBuilder[],
  { timeZone }: Dialect,
  warnings: WarningList,
): boolean {
  for (const { layout } of builders.filter((builder) => builder.hasMetClockChange)) {
    warnings.add(
      { column: layout.name },
      `some times fall where the clocks of ${timeZone} change, and were placed by the order of ` +
        'the rows. If the logger kept one offset all year, give that as timeZone.',
    );
  }
  const doubtful = builders.filter(({ dates }) => dates.doubt !== undefined);
  for (const { dates, layout } of doubtful) {
    const other = dates.order === 'day-first' ? 'month-first' : 'day-first';
    warnings.add(
      { column: layout.name, text: dates.doubt },
      `dates such as ${describe(dates.doubt)} were read ${String(dates.order)}, but none proves ` +
        `that order. If it is wrong, give dateOrder: '${other}'.`,
    );
  }
  return doubtful.length > 0;
}

/** Warns of a column that declares a matrix wrongly, or has values left over. */
export function warnOfMatrices(
  columns: readonly ColumnLayout[],
  rowCount: number,
  warnings: WarningList,
): void {
  for (const { name } of columns.filter((column) => declaresMatrix(column.name))) {
    const shape = declaredShape(name, rowCount);
    const leftOver = shape ? rowCount % shape.height : 0;
    if (!shape) {
      warnings.add(
        { column: name },
        'this is not [MATRIX,rows,x0,y0,dx,dy], so it makes no matrix.',
      );
    } else if (leftOver > 0) {
      const values = countOf(leftOver, 'value');
      warnings.add(
        { column: name },
        `the matrix leaves out the last ${values}: too few for one more x.`,
      );
    }
  }
}
