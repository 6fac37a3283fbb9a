'use client';

import { type Align, Column, type GraticuleError } from '@graticule/core';
import { type DataInput, useColumnRef } from '@graticule/hooks';
import { useMemo } from 'react';
import type { Layer, LayerProps } from '../plot/layer';
import { Series } from './series';

/** The props of a layer that plots y against x. */
export interface SeriesProps extends LayerProps {
  /** An array, a `Column` or a column's name. Default: the row number. */
  x?: DataInput;
  /** Likewise. `undefined` is data still to come. */
  y: DataInput;
  /** How x and y of different lengths are paired. Default `rows`. */
  align?: Align;
}

function isPlain(input: DataInput): boolean {
  return typeof input !== 'string' && !(input instanceof Column);
}

/** All of a layer but its painting, and the series to paint. `series` is `undefined` until there is data. */
export function useSeries(
  where: string,
  props: SeriesProps,
): { series: Series | undefined; base: Omit<Layer, 'paint'> } {
  const { label, color, hidden, align } = props;
  const { column: x, error: xError } = useColumnRef(props.x);
  const { column: y, error: yError } = useColumnRef(props.y);
  const isXPlain = isPlain(props.x);
  const isYPlain = isPlain(props.y);
  const error: GraticuleError | undefined = xError ?? yError;

  const series = useMemo(
    () =>
      y &&
      new Series(
        where,
        x && { column: x, isPlain: isXPlain },
        { column: y, isPlain: isYPlain },
        align,
      ),
    [where, x, y, isXPlain, isYPlain, align],
  );
  const base = useMemo((): Omit<Layer, 'paint'> => {
    const shared = { label: label ?? series?.name, color, hidden, error };
    if (!series) return { ...shared, isPending: true };
    return {
      ...shared,
      xExtent: (scale) => series.xExtent(scale),
      yExtent: (scale) => series.yExtent(scale),
      subscribe: (repaint) => series.subscribe(repaint),
    };
  }, [series, label, color, hidden, error]);
  return { series, base };
}
