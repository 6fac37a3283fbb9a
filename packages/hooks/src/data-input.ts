import { Column, GraticuleError, type Store, type Values } from '@graticule/core';
import { missingStore } from './store-provider';

/** An array, a `Column`, or a column's name in the nearest store. `undefined` is data still to come. */
export type DataInput = Values | string | undefined;

/** The column that a name stands for, or the error that says why there is none. */
export function lookUp(name: string, store: Store | undefined): Column | GraticuleError {
  if (!store) return missingStore(`The column name ${JSON.stringify(name)}`);
  try {
    return store.column(name);
  } catch (error) {
    return GraticuleError.from(error, 'unknown-name', name);
  }
}

/** Why a derived column is out of date, if it is. */
export function failureOf(column: unknown, store: Store | undefined): GraticuleError | undefined {
  return column instanceof Column ? store?.producerOf(column)?.error : undefined;
}
