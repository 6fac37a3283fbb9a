'use client';

import { checkPositive } from '@graticule/core';
import { useMemo } from 'react';
import type { Layer } from '../../plot/layer';
import { useLayer } from '../../plot/use-layer';
import { type SeriesProps, useSeries } from '../use-series';
import { placePoints } from './place-points';

export interface PointsProps extends SeriesProps {
  /** A marker's diameter, in CSS pixels. Default 5. */
  size?: number;
}

const LEGEND_SIZES = { least: 5, greatest: 12 };

/** A marker at each point. */
export function Points({ size = 5, ...props }: PointsProps): null {
  const { series, base } = useSeries('Points', props);
  const layer = useMemo(
    (): Layer => ({
      ...base,
      paint(context) {
        if (!series) return;
        checkPositive('Points', 'size', size);
        context.painter.markers(placePoints(series.rows, context, size), {
          color: context.color,
          size,
        });
      },
      paintSwatch(painter, { left, top, width, height }, color) {
        const legible = Math.max(LEGEND_SIZES.least, Math.min(LEGEND_SIZES.greatest, size));
        painter.markers([left + width / 2, top + height / 2], { color, size: legible });
      },
    }),
    [series, base, size],
  );
  useLayer(layer);
  return null;
}
