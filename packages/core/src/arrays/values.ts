import { Column, type Values } from './column';
import { toDoubles } from './doubles';

/** The samples of any `Values`, for reading only: they are not copied if they need not be. */
export function samplesOf(where: string, name: string, values: Values): Float64Array {
  return values instanceof Column ? values.values : toDoubles(where, name, values);
}
