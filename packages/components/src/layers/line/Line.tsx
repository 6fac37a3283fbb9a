'use client';

import { checkChoice } from '@graticule/core/internal';
import { orderOf } from '../series/rows';
import type { SeriesProps } from '../series/Series';
import { seriesDrawing } from '../series/series-drawing';
import { type SeriesInputs, useSeries, useSeriesProps } from '../series/use-series';
import { checkStyle, paintLineSwatch, strokeOf, type StrokeProps } from '../styles';
import { type Drawing, useBuiltLayer } from '../use-built-layer';
import { type Step, STEPS } from './line-shape';
import { traceLine } from './trace-line';

/** The props of `Line`. */
export interface LineProps extends SeriesProps, StrokeProps {
  /** Draws steps, each level reaching `before` its point, `after` it, or to the `middle` on both sides. */
  step?: Step;
}

const WIDTH = 1.5;

export function drawLine({ columns, step, label, ...style }: SeriesInputs<LineProps>): Drawing {
  if (!columns) return undefined;
  checkStyle('Line', style);
  checkChoice('Line', 'step', step ?? 'after', Object.keys(STEPS));
  const series = seriesDrawing(columns, { label });
  return {
    ...series,
    xExtent: (context) => ({
      ...series.xExtent(context),
      isFlush: orderOf(columns.rows) !== 'unsorted',
    }),
    paint(context) {
      const { painter, color } = context;
      const stroke = strokeOf(style, color, WIDTH);
      const ink = { color, opacity: stroke.opacity };
      const { strokes, bars, dots } = traceLine(
        columns.rowsOn(context),
        context,
        stroke.width,
        step,
      );
      painter.rectangles(bars, ink);
      painter.polyline(strokes, stroke);
      painter.markers(dots, { ...ink, size: 2 * stroke.width });
    },
    paintSwatch: (painter, box, color) =>
      paintLineSwatch(painter, box, strokeOf(style, color, WIDTH)),
  };
}

/** A line through the points in their order, broken at missing values. Every spike survives any zoom. */
export function Line(props: LineProps): null {
  useBuiltLayer(drawLine, useSeries('Line', useSeriesProps(props)));
  return null;
}
