'use client';

import { checkPositive } from '@graticule/core';
import { useMemo } from 'react';
import type { Layer } from '../../plot/layer';
import { useLayer } from '../../plot/use-layer';
import { paintLineSwatch } from '../line-swatch';
import { type SeriesProps, useSeries } from '../use-series';
import { traceLine } from './trace-line';

export interface LineProps extends SeriesProps {
  /** In CSS pixels. Default 1.5. */
  strokeWidth?: number;
}

/** A line through the points in their order, broken at missing values. Every spike survives any zoom. */
export function Line({ strokeWidth = 1.5, ...props }: LineProps): null {
  const { series, base } = useSeries('Line', props);
  const layer = useMemo(
    (): Layer => ({
      ...base,
      xExtent: series && ((scale) => ({ ...series.xExtent(scale), isFlush: true })),
      paint(context) {
        if (!series) return;
        checkPositive('Line', 'strokeWidth', strokeWidth);
        const { painter, color } = context;
        const { strokes, bars, dots } = traceLine(series.rows, context, strokeWidth);
        painter.rectangles(bars, { color });
        painter.polyline(strokes, { color, width: strokeWidth });
        painter.markers(dots, { color, size: 2 * strokeWidth });
      },
      paintSwatch: (painter, box, color) =>
        paintLineSwatch(painter, box, { color, width: strokeWidth }),
    }),
    [series, base, strokeWidth],
  );
  useLayer(layer);
  return null;
}
