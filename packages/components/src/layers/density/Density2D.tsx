'use client';

import { kde2d, type Kde2dAxis, type Kde2dOptions } from '@graticule/core';
import { contourDrawing, type ContourProps } from '../contour-image/contour-drawing';
import { derivedDrawing } from '../derived-drawing';
import { xValuesOf } from '../series/rows';
import type { SeriesProps } from '../series/Series';
import { seriesDrawing } from '../series/series-drawing';
import { type SeriesInputs, useSeries, useSeriesProps } from '../series/use-series';
import { type Drawing, useBuiltLayer } from '../use-built-layer';
import { useWatchedProp } from '../watched-function';
import { withFrame } from '../with-frame';

export interface Density2DProps extends SeriesProps, ContourProps, Pick<Kde2dOptions, 'kernel'> {
  /** The `bandwidth`, `range` and number of points (`at`) along one axis. */
  xKernel?: Kde2dAxis;
  yKernel?: Kde2dAxis;
}

function drawDensity({ columns, ...props }: SeriesInputs<Density2DProps>): Drawing {
  if (!columns) return undefined;
  const { kernel, xKernel: x, yKernel: y } = props;
  const build = (): Drawing => {
    const grid = kde2d(xValuesOf(columns.rows), columns.rows.y.values, { kernel, x, y });
    return contourDrawing('Density2D', grid, { label: 'Density' }, props);
  };
  const { quantities, subscribe } = seriesDrawing(columns, {});
  return {
    ...derivedDrawing(() => columns.rows, build, { quantities, subscribe }),
    neighbor: undefined,
  };
}

function Density2DLayer(given: Density2DProps): null {
  const props = useWatchedProp(useWatchedProp(given, 'kernel'), 'levelLabels');
  useBuiltLayer(drawDensity, useSeries('Density2D', useSeriesProps(props)));
  return null;
}

/** A kernel density estimate of points, as an image, contours or both. It stands alone, or in a `Plot`. */
export const Density2D = /* @__PURE__ */ withFrame('Density2D', Density2DLayer);
