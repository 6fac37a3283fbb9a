import type { GraticuleError } from '@graticule/core';
import type { Range, Scale, ScaleKind } from '../axes/scale';
import type { Box, Painter } from '../paint/painter';

/** The props that every layer takes. */
export interface LayerProps {
  /** The layer's entry in the legend. Default: the name of its y column, if it has one. */
  label?: string;
  /** Any CSS colour. Default: the next of the theme's series colours. */
  color?: string;
  /** Leaves the layer out of the picture, the ranges and the legend. It keeps its colour. */
  hidden?: boolean;
}

/** What a layer spans along one axis. */
export interface Extent {
  /** `undefined` if it has nothing to show there. On a log axis, only what is above 0. */
  range: Range | undefined;
  /** How many values a log axis cannot show. */
  omitted?: number;
  /** Whether the range counts only when no layer has a firmer one, as a function's does. */
  isFallback?: boolean;
  /** Whether the layer may touch the frame, as a line's ends do and markers should not. */
  isFlush?: boolean;
  /** What the axis is called unless the plot says otherwise. */
  label?: string;
  unit?: string;
}

export interface PaintContext {
  painter: Painter;
  x: Scale;
  y: Scale;
  /** The area inside the axes, to which painting is clipped. */
  frame: Box;
  /** The layer's own colour, or the one that the plot chose for it. */
  color: string;
  /** Device pixels to a CSS pixel: the finest detail worth painting. */
  pixelRatio: number;
}

/** What `useLayer` gives a plot. An error thrown by a method is shown, and spares other layers. */
export interface Layer extends LayerProps {
  /** `true` while the layer's data is still to come. It is then not asked to paint. */
  isPending?: boolean;
  /** Shown in the plot in place of the layer. */
  error?: GraticuleError;
  xExtent?(scale: ScaleKind): Extent;
  /** `xRange` is what the x axis shows. */
  yExtent?(scale: ScaleKind, xRange: Range, xScale: ScaleKind): Extent;
  paint(context: PaintContext): void;
  /** Paints the layer's sample in the legend. Default: a patch of its colour. */
  paintSwatch?(painter: Painter, box: Box, color: string): void;
  /** Lets live data ask for a repaint without a React render. Returns the way to stop. */
  subscribe?(repaint: () => void): () => void;
}
