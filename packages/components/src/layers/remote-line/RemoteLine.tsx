'use client';

import { extremes, type GraticuleError, type RemoteTable } from '@graticule/core';
import { checkChoice } from '@graticule/core/internal';
import { type RemoteCurve, type RemoteFollowOptions, useRemoteCurve } from '@graticule/hooks';
import type { Range } from '../../axes/scale';
import { union } from '../../axes/range';
import type { Extent, LayerProps, YExtentContext } from '../../plot/layer';
import { drawLine, type LineProps } from '../line/Line';
import { widen } from '../series/extents';
import { PairedColumns } from '../series/paired-columns';
import type { StrokeProps } from '../styles';
import { type Drawing, useBuiltLayer } from '../use-built-layer';

/** The props of `RemoteLine`. */
export interface RemoteLineProps
  extends LayerProps, StrokeProps, Pick<LineProps, 'step'>, RemoteFollowOptions {
  /** `undefined` is a table still to come. */
  table: RemoteTable | undefined;
  /** The name of one of its columns. */
  y: string;
  /** Why there is no table, as `useClickHouse` gives it. It is shown in the plot. */
  error?: GraticuleError | null;
}

interface Inputs extends Omit<RemoteLineProps, 'table' | 'error' | 'follow' | 'interval'> {
  error: GraticuleError | undefined;
  curve: RemoteCurve | undefined;
  names: string[];
}

/** On a log axis, a table that begins at 0 or below is shown from this share of its end. */
const LOG_SHARE = 1e-6;

function xExtentOf({ extent }: RemoteCurve, floor: number): Extent {
  if (!extent || extent[1] <= floor) return { range: undefined };
  const [min, max] = extent;
  return { range: [min > floor ? min : max * LOG_SHARE, max], isFlush: true };
}

/** What each curve has shown so far, so that y holds still in a zoom as it does over local data. */
const seenRanges = new WeakMap<RemoteCurve, Map<number, Range | undefined>>();

function widenBySeen(curve: RemoteCurve, extent: Extent, context: YExtentContext): Extent {
  const { floor } = context.y;
  const seen = seenRanges.get(curve) ?? new Map<number, Range | undefined>();
  const { min, max } = extremes(curve.y, 0, curve.y.length, floor);
  const ranges = [seen.get(floor), min <= max ? ([min, max] as const) : undefined];
  seen.set(floor, union(ranges.filter((range) => range !== undefined)));
  seenRanges.set(curve, seen);
  // A count of the outline's points would not be one of rows.
  return { ...(context.isVisibleOnly ? extent : widen(extent, seen.get(floor))), omitted: 0 };
}

function drawRemoteLine({ curve, names, y, ...style }: Inputs): Drawing {
  if (!curve) return undefined;
  checkChoice('RemoteLine', 'y', y, names);
  const columns = new PairedColumns('RemoteLine', {
    x: { column: curve.x, isPlain: false },
    y: { column: curve.y, isPlain: false },
  });
  const line = drawLine({ ...style, columns });
  return (
    line && {
      ...line,
      xExtent: ({ x }) => xExtentOf(curve, x.floor),
      yExtent: (context) =>
        widenBySeen(curve, line.yExtent?.(context) ?? { range: undefined }, context),
      paint(context) {
        curve.show(context.x);
        line.paint(context);
      },
      status: () => ({
        isLoading: curve.isLoading,
        note: curve.isSlow ? 'Waiting for the server…' : undefined,
        error: curve.error,
      }),
      summary: () => 'a line from a remote table',
      subscribe: (repaint) => curve.subscribe(repaint),
    }
  );
}

/** A line over a table that stays in its database. Only what the view can show is fetched. */
export function RemoteLine({ table, error, follow, interval, ...props }: RemoteLineProps): null {
  const curve = useRemoteCurve(table, props.y, { follow, interval });
  const names = table?.columns.map(({ name }) => name) ?? [];
  useBuiltLayer(drawRemoteLine, { ...props, curve, names, error: error ?? undefined });
  return null;
}
