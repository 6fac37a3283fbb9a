'use client';

import { clampedPixel } from '../../axes/scale';
import type { Layer, PaintContext } from '../../plot/layer';
import { rowsOnBars } from '../bars/rows-on-bars';
import { OVERSHOOT } from '../series/envelope';
import { extentOf, widen, yExtentOf } from '../series/extents';
import { indicesWithin, type Rows, xAt } from '../series/rows';
import type { SeriesProps } from '../series/Series';
import { seriesDrawing } from '../series/series-drawing';
import { type SeriesInputs, useSeries, useSeriesProps } from '../series/use-series';
import { checkStyle, strokeOf, type StrokeProps } from '../styles';
import { type Drawing, useBuiltLayer } from '../use-built-layer';
import { boundsOf, ERROR_NAMES, type ErrorInput, useErrorTracks } from './errors';
import { Whiskers } from './whiskers';

/** The props of `ErrorBars`. */
export interface ErrorBarsProps extends SeriesProps, StrokeProps {
  /** Data, one number for all, or `{ minus, plus }` with either. */
  xError?: ErrorInput;
  /** The error in y, given as `xError` is. */
  yError?: ErrorInput;
  /** In CSS pixels; 0 for none. Default 6. */
  capWidth?: number;
}

const WIDTH = 1;
const MANY = 3000;
const SWATCH_REACH = 6;

function traceBars(rows: Rows, axis: 'x' | 'y', capWidth: number, context: PaintContext): number[] {
  const bounds = boundsOf(rows, axis);
  if (!bounds) return [];
  const isUpright = axis === 'y';
  const [along, across] = isUpright ? [context.y, context.x] : [context.x, context.y];
  const [from, to] = isUpright ? indicesWithin(rows, ...context.x.range) : [0, rows.length];
  const whiskers = new Whiskers(isUpright, capWidth, to - from > MANY);
  for (let index = from; index < to; index++) {
    const [x, y] = [xAt(rows, index), rows.y.values[index]];
    const at = isUpright ? x : y;
    if (!Number.isFinite(x + y) || at < across.range[0] || at > across.range[1]) continue;
    const centre = clampedPixel(along, isUpright ? y : x, OVERSHOOT);
    for (const { values } of bounds) {
      whiskers.add(across.toPixel(at), centre, clampedPixel(along, values[index], OVERSHOOT));
    }
  }
  return whiskers.finish();
}

export function drawErrorBars({
  columns,
  label,
  capWidth = 6,
  ...style
}: SeriesInputs<ErrorBarsProps>): Drawing {
  if (!columns) return undefined;
  checkStyle('ErrorBars', style);
  const placed = rowsOnBars(columns, () => drawing);
  const series = seriesDrawing(columns, { label, names: ERROR_NAMES, isCutInY: true, placed });
  const drawing: Layer = {
    ...series,
    summary: () => `error bars on ${series.summary()}`,
    xExtent(context) {
      const ends = boundsOf(placed(context), 'x') ?? [];
      return widen(
        series.xExtent(context),
        ...ends.map((slice) => extentOf(slice, context.x).range),
      );
    },
    yExtent(context) {
      const rows = placed(context);
      const ends = boundsOf(rows, 'y') ?? [];
      return widen(
        series.yExtent(context),
        ...ends.map((slice) => yExtentOf(rows, slice, context).range),
      );
    },
    nearest(target, view) {
      const hit = series.nearest(target, view);
      // A little nearer than the marker at the same place, which does not know the error.
      return hit && { ...hit, distance: hit.distance - 0.01 };
    },
    paint(context) {
      for (const axis of ['x', 'y'] as const) {
        const points = traceBars(placed(context), axis, capWidth, context);
        context.painter.polyline(points, strokeOf(style, context.color, WIDTH));
      }
    },
    paintSwatch(painter, { left, top, width, height }, color) {
      const middle = top + height / 2;
      const whiskers = new Whiskers(true, capWidth, false);
      for (const end of [-SWATCH_REACH, SWATCH_REACH])
        whiskers.add(left + width / 2, middle, middle + end);
      painter.polyline(whiskers.finish(), strokeOf(style, color, WIDTH));
    },
  };
  return drawing;
}

/** Error bars in x, y or both. The range holds them; on a log axis one that reaches 0 runs to the frame. */
export function ErrorBars({ xError, yError, ...props }: ErrorBarsProps): null {
  const extras = { ...useErrorTracks('x', xError), ...useErrorTracks('y', yError) };
  useBuiltLayer(drawErrorBars, useSeries('ErrorBars', useSeriesProps(props), extras));
  return null;
}
