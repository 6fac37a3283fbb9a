'use client';

import { useContext, useMemo } from 'react';
import type { BuildInputs } from '../use-built-layer';
import { useStable } from '../use-stable';
import { PairedColumns, type Track } from './paired-columns';
import { SeriesContext, type SeriesProps } from './Series';
import { type TrackState, useTrack } from './use-track';

/** A layer's props, with its columns in place of x and y. `columns` is `undefined` until there is data. */
export type SeriesInputs<Props> = Omit<Props, 'x' | 'y'> &
  BuildInputs & { columns: PairedColumns | undefined };

/** The props, with those of the `Series` around the layer for any that is left out. */
export function useSeriesProps<Props extends SeriesProps>(
  props: Props,
): Props & { group?: string } {
  const given = Object.entries(props).filter(([, value]) => value !== undefined);
  return { ...useContext(SeriesContext), ...(Object.fromEntries(given) as Props) };
}

/** Pairs x and y, and any `extras` such as errors. */
export function useSeries<Props extends SeriesProps & { group?: string }>(
  where: string,
  { x: xInput, y: yInput, ...props }: Props,
  extras: Record<string, TrackState<Track | number>> = {},
): SeriesInputs<Props> {
  const x = useTrack(xInput);
  const y = useTrack(yInput, true);
  const others = Object.entries(extras).map(([name, { track }]) => [name, track] as const);
  const tracks = useStable(y.track && { x: x.track, y: y.track, ...Object.fromEntries(others) });
  const { align } = props;
  const columns = useMemo(
    () => tracks && new PairedColumns(where, tracks, align),
    [where, tracks, align],
  );

  const error = [x, y, ...Object.values(extras)].find((state) => state.error)?.error;
  // Layers of the same y belong together, even with no Series around them.
  return { ...props, columns, error, group: props.group ?? yInput };
}
