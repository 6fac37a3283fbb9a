'use client';

import { Column, GraticuleError, type Store } from '@graticule/core';
import { useContext } from 'react';
import { type DataInput, failureOf, lookUp } from './data-input';
import { fingerprint } from './fingerprint';
import { StoreContext } from './store-provider';
import { useKeyed } from './use-keyed';
import { useSubscription } from './use-subscription';

export interface ColumnRef {
  /** `undefined` while there is no data, or if there is an error in place of it. */
  column: Column | undefined;
  /** An unknown name, an array that holds no numbers, or the failure of the column's plugin. */
  error: GraticuleError | undefined;
}

const LONGEST_COPIED = 10_000;

function toColumn(input: DataInput, store: Store | undefined): Column | GraticuleError | undefined {
  if (input === undefined || input instanceof Column) return input;
  if (typeof input === 'string') return lookUp(input, store);
  try {
    return new Column(input, { copy: !(input.length > LONGEST_COPIED) });
  } catch (error) {
    return GraticuleError.from(error, 'invalid-data', 'data');
  }
}

/**
 * Any data as a `Column` that stays the same object while the data does. Unlike `useColumn` it
 * does not render again when samples change, which suits code that subscribes by itself.
 */
export function useColumnRef(input: DataInput): ColumnRef {
  const store = useContext(StoreContext);
  const named = useSubscription(store, () =>
    typeof input === 'string' && store?.has(input) ? fingerprint(store) : '',
  );
  const found = useKeyed(fingerprint(input) + named, () => toColumn(input ?? undefined, store));
  const failure = useSubscription(store, () => failureOf(found, store));
  return found instanceof GraticuleError
    ? { column: undefined, error: found }
    : { column: found, error: failure };
}
