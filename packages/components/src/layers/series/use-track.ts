'use client';

import { Column, type GraticuleError } from '@graticule/core';
import { type DataInput, useColumnRef } from '@graticule/hooks';
import { useMemo } from 'react';
import { useStable } from '../use-stable';
import type { Track } from './paired-columns';

/** An array, a `Column` or a column's name. Strings in an array are categories, and `Date`s are times. */
export type LayerData = DataInput | readonly (string | null)[] | readonly (Date | null)[];

export interface TrackState<T = Track> {
  track: T | undefined;
  error: GraticuleError | undefined;
}

type Item = string | Date | null | undefined;

function toColumn(items: readonly Item[]): Column {
  if (items.some((item) => item instanceof Date)) {
    return new Column(
      Float64Array.from(items, (item) => Number(item ?? NaN)),
      { kind: 'time' },
    );
  }
  const codes = new Map<string, number>();
  const values = Float64Array.from(items, (item) => {
    if (item === null || item === undefined) return NaN;
    if (!codes.has(String(item))) codes.set(String(item), codes.size);
    return codes.get(String(item)) ?? NaN;
  });
  return new Column(values, { categories: [...codes.keys()] });
}

/** Where numbers are expected, numbers in quotes are a mistake rather than categories. */
function asItems(input: unknown, expectsNumbers: boolean): readonly Item[] | undefined {
  const first: unknown =
    Array.isArray(input) && input.find((item) => item !== null && item !== undefined);
  const isName =
    typeof first === 'string' &&
    !(expectsNumbers && Number.isFinite(parseFloat(first)) && Number.isFinite(Number(first)));
  return isName || first instanceof Date ? (input as Item[]) : undefined;
}

export function useTrack(input: LayerData, expectsNumbers = false): TrackState {
  const items = useStable(asItems(input, expectsNumbers));
  const converted = useMemo(() => items && toColumn(items), [items]);
  const { column, error } = useColumnRef(converted ?? (input as DataInput));
  const isPlain = typeof input !== 'string' && !(input instanceof Column);
  return { track: column && { column, isPlain }, error };
}

/** For what may also be one number for all rows. */
export function useTrackOrNumber(input: DataInput | number): TrackState<Track | number> {
  const state = useTrack(typeof input === 'number' ? undefined : input, true);
  return typeof input === 'number' ? { track: input, error: undefined } : state;
}
