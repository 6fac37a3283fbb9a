'use client';

import { type Binning, histogram2d, type Histogram2dOptions } from '@graticule/core';
import type { DataInput } from '@graticule/hooks';
import type { Spacing } from '../derived-drawing';
import { cloudDrawing } from '../distributions/cloud-drawing';
import { categoryBins } from '../histogram/category-bins';
import { imageDrawing, type ImageProps } from '../image/image-drawing';
import { xValuesOf } from '../series/rows';
import type { SeriesProps } from '../series/Series';
import { type SeriesInputs, useSeries, useSeriesProps } from '../series/use-series';
import { useTrack } from '../series/use-track';
import { type Drawing, useBuiltLayer } from '../use-built-layer';
import { withFrame } from '../with-frame';

/** `bins` defaults to 40, log-spaced along a log axis. */
export interface Histogram2DProps
  extends SeriesProps, ImageProps, Pick<Histogram2dOptions, 'bins' | 'normalize'> {
  /** The `bins`, `range` and `scale` along one axis. */
  xBins?: Binning;
  /** The bins along y. */
  yBins?: Binning;
  /** What each row counts for. Default 1. */
  weights?: DataInput;
  /** Colours the empty bins too, which are otherwise clear. */
  emptyBins?: boolean;
}

function drawCounts({ columns, ...props }: SeriesInputs<Histogram2DProps>): Drawing {
  if (!columns) return undefined;
  const { bins = 40, normalize = 'count', xBins, yBins, emptyBins } = props;
  const label = normalize.charAt(0).toUpperCase() + normalize.slice(1);

  const build = (spacing: Spacing): Drawing => {
    const { rows } = columns;
    const [x, y] = [
      { scale: spacing.x, bins: categoryBins(columns.column('x')) ?? bins, ...xBins },
      { scale: spacing.y, bins: categoryBins(columns.column('y')) ?? bins, ...yBins },
    ];
    const result = histogram2d(xValuesOf(rows), rows.y.values, {
      x,
      y,
      normalize,
      weights: rows.extra.weight?.values,
    });
    const values = emptyBins
      ? result.values
      : result.values.map((value, bin) => (result.counts[bin] === 0 ? NaN : value));
    return imageDrawing('Histogram2D', { ...result, values }, { label }, props).drawing;
  };
  return cloudDrawing(columns, build);
}

function Histogram2DLayer({ weights, ...props }: Histogram2DProps): null {
  useBuiltLayer(
    drawCounts,
    useSeries('Histogram2D', useSeriesProps(props), { weight: useTrack(weights, true) }),
  );
  return null;
}

/** Counts points in a grid of bins. It stands alone, or in a `Plot`. */
export const Histogram2D = /* @__PURE__ */ withFrame('Histogram2D', Histogram2DLayer);
