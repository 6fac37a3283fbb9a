'use client';

import type { FullGrid } from '@graticule/core';
import type { LayerProps, Quantity } from '../../plot/layer';
import { type BuildInputs, type Drawing, useBuiltLayer } from '../use-built-layer';
import { useWatchedProp } from '../watched-function';
import { withFrame } from '../with-frame';
import { contourDrawing, type ContourProps } from './contour-drawing';
import { type GridProps, placementOf, useGrid } from './use-grid';

/** The props of `ContourImage`. */
export interface ContourImageProps extends LayerProps, GridProps, ContourProps {}

interface Inputs extends Omit<ContourImageProps, 'data'>, BuildInputs {
  grid: FullGrid | undefined;
  quantity: Quantity;
}

function drawImage({ grid, quantity, extent, ...props }: Inputs): Drawing {
  if (!grid) return undefined;
  const placed =
    extent && grid.values.length > 0
      ? { ...grid, ...placementOf(extent, grid.width, grid.height) }
      : grid;
  return contourDrawing('ContourImage', placed, quantity, props);
}

function ContourImageLayer({ data, ...props }: ContourImageProps): null {
  const watched = useWatchedProp(props, 'levelLabels');
  useBuiltLayer(drawImage, { ...watched, ...useGrid({ ...props, data }) });
  return null;
}

/** A grid as a colour map, as contours or as both. It stands alone, or in a `Plot`. */
export const ContourImage = /* @__PURE__ */ withFrame('ContourImage', ContourImageLayer);
