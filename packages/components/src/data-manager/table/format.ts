import { formatNumber } from '../../axes/format-value';
import { FARTHEST_TIME, readClock } from '../../axes/wall-clock';
import type { SheetColumn } from './sheet';

export interface CellFormat {
  digits: number;
  timeZone: string;
}

/** Empty beyond the column's ends. */
export function cellText(column: SheetColumn, row: number, format: CellFormat): string {
  const index = row - column.firstRow;
  if (index < 0 || index >= column.length) return '';
  const value = column.at(index);
  if (column.kind === 'category') return column.categories?.[value] ?? '';
  if (column.kind === 'time' && Math.abs(value) <= FARTHEST_TIME) {
    const { date, clock } = readClock(value, format.timeZone);
    return `${date} ${clock.replace('.000', '')}`;
  }
  return formatNumber(value, format.digits).replace('Infinity', '∞');
}

const DEFAULT: CellFormat = { digits: 10, timeZone: 'UTC' };

/** The format that was asked for; or the default, and what is wrong with the other. */
export function formatOf(asked: Partial<CellFormat>): { format: CellFormat; problem?: string } {
  const { digits = DEFAULT.digits, timeZone = DEFAULT.timeZone } = asked;
  if (!Number.isInteger(digits) || digits < 1 || digits > 17) {
    return {
      format: DEFAULT,
      problem: `DataTable: digits is ${digits}. Give a whole number from 1 to 17.`,
    };
  }
  try {
    readClock(0, timeZone);
    return { format: { digits, timeZone } };
  } catch {
    const problem = `DataTable: timeZone is ${JSON.stringify(timeZone)}. Give a zone such as 'Europe/Berlin'.`;
    return { format: DEFAULT, problem };
  }
}
