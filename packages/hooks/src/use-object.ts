'use client';

import { GraticuleError, type ObjectKind, type Observable } from '@graticule/core';
import { useContext } from 'react';
import { failureOf, lookUpIn } from './data-input';
import { fingerprint } from './fingerprint';
import { StoreContext } from './store-provider';
import { useKeyed } from './use-keyed';
import { useSubscription } from './use-subscription';

/**
 * The object that an input stands for: the store's if it is a name, or else what `wrap` makes of
 * it, which stays the same while the input does. It does not render again when the object changes.
 */
export function useObject<Input, T extends Observable>(
  input: Input | string | undefined,
  kind: ObjectKind,
  wrap: (input: Input) => T,
): { object: T | undefined; error: GraticuleError | undefined } {
  const store = useContext(StoreContext);
  function find(): T | GraticuleError | undefined {
    try {
      if (input === undefined || input === null) return undefined;
      return typeof input === 'string' ? (lookUpIn(store)(input, kind) as T) : wrap(input);
    } catch (cause) {
      return GraticuleError.from(cause, 'invalid-data', kind);
    }
  }
  function meaningOfName(): string {
    const named = typeof input === 'string' ? find() : undefined;
    return named instanceof GraticuleError ? named.message : fingerprint(named);
  }

  const found = useKeyed(fingerprint(input) + useSubscription(store, meaningOfName), find);
  const object = found instanceof GraticuleError ? undefined : found;
  const failure = useSubscription(store, () => failureOf(object, store));
  return { object, error: found instanceof GraticuleError ? found : failure };
}
