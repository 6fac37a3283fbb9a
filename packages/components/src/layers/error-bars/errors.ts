'use client';

import { Column } from '@graticule/core';
import type { DataInput } from '@graticule/hooks';
import type { Track } from '../series/paired-columns';
import { type Rows, type Slice, sliceOf, xAt } from '../series/rows';
import type { ExtraNames } from '../series/series-drawing';
import { type TrackState, useTrackOrNumber } from '../series/use-track';

/** A distance from each value: the same on both sides, or one below and one above. */
export type ErrorInput =
  DataInput | number | { minus?: DataInput | number; plus?: DataInput | number };

export const ERROR_NAMES: ExtraNames = {
  xError: 'x error',
  xMinus: 'x error below',
  xPlus: 'x error above',
  yError: 'y error',
  yMinus: 'y error below',
  yPlus: 'y error above',
};

export function useErrorTracks(
  axis: 'x' | 'y',
  input: ErrorInput,
): Record<string, TrackState<Track | number>> {
  const isUneven = typeof input === 'object' && !(input instanceof Column) && !('length' in input);
  return {
    [`${axis}Error`]: useTrackOrNumber(isUneven ? undefined : input),
    [`${axis}Minus`]: useTrackOrNumber(isUneven ? input.minus : undefined),
    [`${axis}Plus`]: useTrackOrNumber(isUneven ? input.plus : undefined),
  };
}

export type Bounds = readonly [low: Slice, high: Slice];

const known = { x: new WeakMap<Rows, Bounds>(), y: new WeakMap<Rows, Bounds>() };

/** The two ends of each error, or `undefined` if there are none along this axis. A missing error is missing at its end. */
export function boundsOf(rows: Rows, axis: 'x' | 'y'): Bounds | undefined {
  const [minus, plus] = ['Minus', 'Plus'].map(
    (side) => rows.extra[axis + side] ?? rows.extra[`${axis}Error`],
  );
  if (!minus && !plus) return undefined;
  function endsOf(errors: Slice | undefined, sign: number): Slice {
    const ends = rows.y.values.map((y, index) => {
      const value = axis === 'x' ? xAt(rows, index) : y;
      return value + sign * Math.abs(errors?.values[index] ?? 0);
    });
    return sliceOf(ends);
  }
  const bounds = known[axis].get(rows) ?? [endsOf(minus, -1), endsOf(plus, 1)];
  known[axis].set(rows, bounds);
  return bounds;
}
