import type { GraticuleError, Observable, Store, Values } from '@graticule/core';
import type { LookUp } from '@graticule/core/internal';
import { missingStore } from './store-provider';

/** An array, a `Column`, or a column's name in the nearest store. `undefined` is data still to come. */
export type DataInput = Values | string | undefined;

/** Finds names in the store, or says that there is none. */
export function lookUpIn(store: Store | undefined): LookUp {
  return (name, kind) => {
    if (!store) throw missingStore(`The name ${JSON.stringify(name)}`);
    return store.get(name, kind);
  };
}

/** Why a derived object is out of date, if it is. */
export function failureOf(
  object: Observable | undefined,
  store: Store | undefined,
): GraticuleError | undefined {
  return object && store?.producerOf(object)?.error;
}
