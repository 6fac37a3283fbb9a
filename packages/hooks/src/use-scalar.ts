'use client';

import { type GraticuleError, Scalar } from '@graticule/core';
import { useObject } from './use-object';
import { useSubscription } from './use-subscription';

/** A scalar as it is in this render. */
export interface ScalarState {
  /** NaN while there is no scalar. */
  value: number;
  unit: string | undefined;
  version: number;
  /** An unknown name, or the failure of the scalar's plugin. */
  error: GraticuleError | undefined;
}

function toScalar(value: number | Scalar): Scalar {
  return value instanceof Scalar ? value : new Scalar(value);
}

/** Reads a number, a `Scalar`, or a name such as `gain` or `voltage.mean`, and follows it. */
export function useScalar(input: number | Scalar | string | undefined): ScalarState {
  const { object: scalar, error } = useObject(input, 'scalar', toScalar);
  const version = useSubscription(scalar, () => scalar?.version ?? 0);
  return { value: scalar?.value ?? NaN, unit: scalar?.unit, version, error };
}
