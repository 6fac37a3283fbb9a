import type { Column, GraticuleError, Scalar } from '@graticule/core';
import type { AxisType, Range, Scale, ScaleKind, ScaleType } from '../axes/scale';
import type { Box, Painter, Point } from '../paint/painter';

/** The props that every layer takes. */
export interface LayerProps {
  /** Its entry in the legend, which layers of one label share. Default: the name of its y column. */
  label?: string;
  /** Any CSS colour. Default: the next of the theme's series colours. */
  color?: string;
  /** Leaves the layer out of the picture, the ranges and the legend. It keeps its colour. */
  hidden?: boolean;
  /** `false` keeps the layer out of the automatic ranges. */
  autoRange?: boolean;
  /** Plots y less this: a number, a `Scalar`, or a name such as `voltage.mean`. */
  subtract?: number | Scalar | string;
  /** `y2` is the second y axis, on the right. Default `y`. */
  axis?: 'y' | 'y2';
}

/** What a layer plots along one axis. The plot follows it unless its own options say otherwise. */
export interface Quantity {
  label?: string;
  unit?: string;
  scale?: ScaleKind;
  /** The axis lists those of all its layers, so look each up in its `categories`. */
  categories?: readonly string[];
}

/** What a layer spans along one axis. */
export interface Extent {
  /** `undefined` if it has nothing to show there. Only what is above the axis's `floor`. */
  range: Range | undefined;
  /** How many values a log axis cannot show. */
  omitted?: number;
  /** Whether the range counts only when no layer has a firmer one, as a function's does. */
  isFallback?: boolean;
  /** Whether it only widens what the others span, as a reference line does. */
  isNote?: boolean;
  /** Whether the layer may touch the frame, as a line's ends do and markers should not. */
  isFlush?: boolean;
  /** A value at which it may stand on the frame, as bars do at 0. */
  base?: number;
  /** Some thousands of its values, for the ranges that go by their mean or their quantiles. */
  sample?: () => ArrayLike<number>;
}

/** What a layer is given when it is asked for its extent. */
export interface ExtentContext {
  x: AxisType;
  y: AxisType;
  /** All that are shown, in order, for a layer that stacks on others or keeps clear of them. */
  layers: readonly Layer[];
}

/** What a layer is given when it is asked for its extent in y. The range of x is known by then. */
export interface YExtentContext extends ExtentContext {
  /** Its pixels run from 0 to 1, as the frame has no size yet. */
  x: Scale;
  /** Whether only what lies in the visible x counts. */
  isVisibleOnly: boolean;
}

/** Where a layer's data goes in one paint. */
export interface LayerView extends ExtentContext {
  x: Scale;
  y: Scale;
  /** The area inside the axes, to which painting is clipped. It is a new object for each paint. */
  frame: Box;
}

/** What a layer is given to paint with. */
export interface PaintContext extends LayerView {
  painter: Painter;
  /** The layer's own colour, or the one that the plot chose for it. */
  color: string;
  /** Device pixels to a CSS pixel: the finest detail worth painting. */
  pixelRatio: number;
  fontSize: number;
  /** What lies over the frame, as a legend in its corner does. */
  obstacles: readonly Box[];
  /** How much layers cover each CSS pixel of the frame, from 0 to 255, row by row. It paints them to find out. */
  coverage: (layers: readonly Layer[]) => Uint8Array;
}

/** One of a layer's points, with the values that its data has. */
export interface DataPoint {
  x: number;
  y: number;
  /** Its place among the layer's points. */
  index?: number;
  label?: string;
  /** What else is known of it, such as its error. */
  values?: readonly { label: string; value: number | string; unit?: string }[];
}

/** A layer's point near the pointer. */
export interface Hit extends DataPoint {
  /** From the target, in pixels. */
  distance: number;
  /** Where it is drawn, if that is not at its x and y. */
  pixel?: Point;
}

/** A place in pixels. Where one coordinate is missing, only the other counts. */
export interface Target extends Partial<Point> {
  /** Nothing farther than this is wanted. */
  reach: number;
}

/** A key to a layer's colours, which the plot sets beside the frame. */
export interface ColorBar {
  side: 'right' | 'top';
  type: ScaleType;
  range: Range;
  label?: string;
  unit?: string;
  /** Paints the colours. `scale` runs along the box. */
  paint: (painter: Painter, box: Box, scale: Scale) => void;
}

/** How a layer that fetches for the view stands after a paint. It has painted what it has. */
export interface LayerStatus {
  /** Whether more is to come for this view. The plot's `onDraw` waits for that. */
  isLoading?: boolean;
  /** A few words to show in the plot. */
  note?: string;
  /** Shown in the plot, over what the layer has painted. */
  error?: GraticuleError;
}

/** What `useLayer` gives a plot. An error thrown by a method is shown, and spares other layers. */
export interface Layer extends LayerProps {
  /** `true` while the layer's data is still to come. It is then not asked to paint. */
  isPending?: boolean;
  /** Shown in the plot in place of the layer. */
  error?: GraticuleError;
  /** Layers of one group share a colour and a legend entry, unless their labels differ. */
  group?: unknown;
  /** Its label if neither it nor its group has one. */
  defaultLabel?(): string;
  /** What its axes should be labelled with, unless the plot says otherwise. */
  quantities?(): { x?: Quantity; y?: Quantity };
  /** The x that it covers, for an axis that follows the data. */
  xExtent?(context: ExtentContext): Extent;
  /** The y that it covers, likewise. */
  yExtent?(context: YExtentContext): Extent;
  /** Paints in CSS pixels, clipped to the frame. */
  paint(context: PaintContext): void;
  /** Asked after each paint. */
  status?(): LayerStatus;
  /** Paints the layer's sample in the legend. Default: a patch of its colour. */
  paintSwatch?(painter: Painter, box: Box, color: string): void;
  /** The key to its colours, if it has one. */
  colorBar?(): ColorBar | undefined;
  /** The point for the crosshair. */
  nearest?(target: Target, view: LayerView): Hit | undefined;
  /** The first point that is drawn after, or before, the one of that index. The keyboard steps by it. */
  neighbor?(index: number, direction: 1 | -1, view: LayerView): Hit | undefined;
  /** Its data as named columns; with a `view`, only the part in that. */
  data?(view?: LayerView): Column[];
  /** A few words for a screen reader, such as "120 points". */
  summary?(): string;
  /** Lets live data ask for a repaint without a React render. Returns the way to stop. */
  subscribe?(repaint: () => void): () => void;
}
