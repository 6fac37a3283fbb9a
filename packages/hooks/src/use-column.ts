'use client';

import type { GraticuleError } from '@graticule/core';
import type { DataInput } from './data-input';
import { useColumnRef } from './use-column-ref';
import { useSubscription } from './use-subscription';

/** A column as it is in this render. */
export interface ColumnState {
  /** A new view for each version; empty while there is no column. */
  values: Float64Array;
  length: number;
  unit: string | undefined;
  version: number;
  /** The row number of `values[0]`, which is above 0 in a rolling window. */
  offset: number;
  /** An unknown name, an array that holds no numbers, or the failure of the column's plugin. */
  error: GraticuleError | undefined;
}

const NO_VALUES = /* @__PURE__ */ new Float64Array(0);

/** Reads a column, and renders again whenever it changes. */
export function useColumn(input: DataInput): ColumnState {
  const { column, error } = useColumnRef(input);
  const version = useSubscription(column, () => column?.version ?? 0);
  const values = column?.values ?? NO_VALUES;
  return {
    values,
    length: values.length,
    unit: column?.unit,
    version,
    offset: column?.offset ?? 0,
    error,
  };
}
