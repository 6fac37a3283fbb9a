'use client';

import { Column, type GraticuleError, type Values } from '@graticule/core';
import type { DataInput } from './data-input';
import { LONGEST_BY_CONTENT } from './fingerprint';
import { useObject } from './use-object';

/** What `useColumnRef` gives. */
export interface ColumnRef {
  /** `undefined` while there is no data, or if there is an error in place of it. */
  column: Column | undefined;
  /** An unknown name, an array that holds no numbers, or the failure of the column's plugin. */
  error: GraticuleError | undefined;
}

function toColumn(values: Values): Column {
  return values instanceof Column
    ? values
    : new Column(values, { copy: values.length <= LONGEST_BY_CONTENT });
}

/**
 * Any data as a `Column` that stays the same object while the data does. Unlike `useColumn` it
 * does not render again when samples change, which suits code that subscribes by itself.
 */
export function useColumnRef(input: DataInput): ColumnRef {
  const { object: column, error } = useObject(input, 'column', toColumn);
  return { column, error };
}
