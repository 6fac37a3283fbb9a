import type { Column, GraticuleError } from '@graticule/core';
import type { Range, ScaleKind } from '../axes/scale';
import type { DataPoint } from './layer';
import type { AxisName, PlotSettings, View } from './settings';

/** A layer, as a plot's handle and its callbacks name it. */
export interface LayerInfo {
  /** Its place among the plot's layers. */
  index: number;
  label: string;
  color: string;
  /** By its prop, or by the user in the legend. */
  hidden: boolean;
  /** Its data, as named columns. */
  data: () => Column[];
}

/** A click, or the call for a context menu. */
export interface PlotEvent {
  /** The place, in data. */
  x: number;
  y: number;
  /** What is drawn there. */
  layer: LayerInfo | undefined;
  /** That layer's nearest point, if one is near. */
  point: DataPoint | undefined;
  /** The place in the window, as a menu needs it. */
  clientX: number;
  clientY: number;
}

/** What a plain drag in a plot does. */
export type DragMode = 'zoom' | 'pan' | 'select';

interface PlotBehaviour {
  /** The view at first and after a reset. Default: every axis has its `range`. */
  defaultView?: View;
  /** What a drag does until the user chooses in the toolbar. Default `zoom`. */
  dragMode?: DragMode;
  /** Default `true`. It appears under the pointer or the focus. */
  toolbar?: boolean;
  /** Default `true`. */
  crosshair?: boolean;
  /** Called when the user zooms, pans, goes back or resets. */
  onViewChange?: (view: View) => void;
  /** Called when the user switches an axis to or from a log scale. */
  onScaleChange?: (axis: AxisName, scale: ScaleKind) => void;
  /** Called with the place of a click, and the point and layer under it if any. */
  onClick?: (event: PlotEvent) => void;
  /** It takes the place of the browser's menu. */
  onContextMenu?: (event: PlotEvent) => void;
  /** Called with the ranges of a drag in the `select` mode. A flat drag has no y. */
  onSelect?: (selection: { x?: Range; y?: Range }) => void;
  /** Called after each paint in which every layer had its data. */
  onDraw?: () => void;
  /** Called when an error appears in the plot. */
  onError?: (error: GraticuleError) => void;
}

export type PlotOptions = PlotSettings & PlotBehaviour;
