'use client';

import { kde2d, type Kde2dAxis, type Kde2dOptions } from '@graticule/core';
import { contourDrawing, type ContourProps } from '../contour-image/contour-drawing';
import type { Spacing } from '../derived-drawing';
import { cloudDrawing } from '../distributions/cloud-drawing';
import { xValuesOf } from '../series/rows';
import type { SeriesProps } from '../series/Series';
import { type SeriesInputs, useSeries, useSeriesProps } from '../series/use-series';
import { type Drawing, useBuiltLayer } from '../use-built-layer';
import { useWatchedProp } from '../watched-function';
import { withFrame } from '../with-frame';
import { decadesOf } from './estimate-density';
import { inDecades } from './in-decades';

/** The props of `Density2D`. */
export interface Density2DProps extends SeriesProps, ContourProps, Pick<Kde2dOptions, 'kernel'> {
  /** The `bandwidth`, `range` and number of points (`at`) along one axis. */
  xKernel?: Kde2dAxis;
  /** The bandwidth, range and points along y. */
  yKernel?: Kde2dAxis;
}

/** Along a log axis it is the density of the logarithms, unless a bandwidth in data is given. */
function alongAxis(
  values: Float64Array,
  options: Kde2dAxis | undefined,
  spacing: Spacing['x'],
): { values: Float64Array; options: Kde2dAxis | undefined; isLog: boolean } {
  if (spacing !== 'log' || options?.bandwidth !== undefined)
    return { values, options, isLog: false };
  return {
    values: values.map(Math.log10),
    options: { ...options, range: decadesOf(options?.range) },
    isLog: true,
  };
}

function drawDensity({ columns, ...props }: SeriesInputs<Density2DProps>): Drawing {
  if (!columns) return undefined;
  return cloudDrawing(columns, (spacing) => {
    const x = alongAxis(xValuesOf(columns.rows), props.xKernel, spacing.x);
    const y = alongAxis(columns.rows.y.values, props.yKernel, spacing.y);
    const grid = kde2d(x.values, y.values, { kernel: props.kernel, x: x.options, y: y.options });
    const image = contourDrawing('Density2D', grid, { label: 'Density' }, props);
    return inDecades(image, { x: x.isLog, y: y.isLog });
  });
}

function Density2DLayer(given: Density2DProps): null {
  const props = useWatchedProp(useWatchedProp(given, 'kernel'), 'levelLabels');
  useBuiltLayer(drawDensity, useSeries('Density2D', useSeriesProps(props)));
  return null;
}

/** A kernel density estimate of points, as an image, contours or both. It stands alone, or in a `Plot`. */
export const Density2D = /* @__PURE__ */ withFrame('Density2D', Density2DLayer);
