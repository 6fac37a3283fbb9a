import type { Source } from '@graticule/core';

export interface MonthlyRecord {
  /** The middle of each month. */
  year: Float64Array;
  /** In ppm; NaN for a month with no measurement. */
  co2: Float64Array;
}

function monthNumber(time: number): number {
  const date = new Date(time);
  return 12 * date.getUTCFullYear() + date.getUTCMonth();
}

/** The file leaves out the months that have no data, but a spectrum needs even steps. */
export function monthlyRecord(source: Source): MonthlyRecord {
  const months = source.column('Date').values.map(monthNumber);
  const measured = source.column('CO2').values;
  const first = months[0];
  const co2 = new Float64Array(months[months.length - 1] - first + 1).fill(NaN);
  for (const [row, month] of months.entries()) co2[month - first] = measured[row];
  return { year: co2.map((_, index) => (first + index + 0.5) / 12), co2 };
}
