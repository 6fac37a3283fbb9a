'use client';

import type { DataInput } from '@graticule/hooks';
import { standingOn } from '../bars/bar-shape';
import { boundsOf, ERROR_NAMES, type ErrorInput, useErrorTracks } from '../error-bars/errors';
import { type Edge, edgeAt, envelopeBoxes, sparseRows } from '../series/envelope';
import { widen, yExtentOf } from '../series/extents';
import { type Rows, type Slice, xAt } from '../series/rows';
import type { SeriesProps } from '../series/Series';
import { seriesDrawing } from '../series/series-drawing';
import { type SeriesInputs, useSeries, useSeriesProps } from '../series/use-series';
import { useTrack } from '../series/use-track';
import { checkStyle, fillingOf, type FillProps, paintFillSwatch } from '../styles';
import { type Drawing, useBuiltLayer } from '../use-built-layer';
import { BandShape } from './band-shape';

/** The props of `Band`. */
export interface BandProps extends SeriesProps, FillProps {
  /** The other edge, `y` being one: data, or a level. Default 0. */
  baseline?: number | DataInput;
  /** Makes it a band about `y` instead: data, one number for all, or `{ minus, plus }`. */
  yError?: ErrorInput;
}

export const BAND_OPACITY = 0.22;

export function drawBand({
  columns,
  label,
  level,
  ...style
}: SeriesInputs<BandProps> & { level: number }): Drawing {
  if (!columns) return undefined;
  checkStyle('Band', style);
  const series = seriesDrawing(columns, { label, names: { baseline: 'baseline', ...ERROR_NAMES } });
  const edgesOf = (rows: Rows): readonly [Edge, Slice] =>
    boundsOf(rows, 'y') ?? [rows.extra.baseline ?? level, rows.y];

  return {
    ...series,
    xExtent: (context) => ({ ...series.xExtent(context), isFlush: true }),
    yExtent(context) {
      const rows = columns.rowsOn(context);
      const [low, high] = edgesOf(rows);
      const extent = yExtentOf(rows, high, context);
      if (typeof low === 'number') return standingOn(low, extent, context.y.floor);
      return widen(extent, yExtentOf(rows, low, context).range);
    },
    paint(context) {
      const rows = columns.rowsOn(context);
      const [low, high] = edgesOf(rows);
      const filling = fillingOf(style, context.color, BAND_OPACITY);
      const indices = sparseRows(rows, context.x.range, context, true);
      if (!indices) {
        const ink = filling.inside ?? { color: context.color, opacity: BAND_OPACITY };
        context.painter.rectangles(envelopeBoxes(rows, [low, high], context), ink);
        return;
      }
      const shape = new BandShape(context);
      for (const [place, index] of indices.entries()) {
        if (indices[place - 1] !== index - 1) shape.lift();
        shape.add(xAt(rows, index), edgeAt(low, index), high.values[index]);
      }
      shape.paint(context.painter, filling);
    },
    paintSwatch: (painter, box, color) =>
      paintFillSwatch(painter, box, fillingOf(style, color, BAND_OPACITY)),
  };
}

/** The area between `y` and a baseline or another curve, or within an error of `y`. */
export function Band({ baseline, yError, ...props }: BandProps): null {
  const level = typeof baseline === 'number' ? baseline : 0;
  const curve = useTrack(typeof baseline === 'number' ? undefined : baseline, true);
  const inputs = useSeries('Band', useSeriesProps(props), {
    baseline: curve,
    ...useErrorTracks('y', yError),
  });
  useBuiltLayer(drawBand, { ...inputs, level });
  return null;
}
