'use client';

export type { AxisOptions } from './axes/axis-options';
export type { Range, Scale, ScaleKind } from './axes/scale';
export type { PngOptions } from './export/png';
export { FunctionCurve, type FunctionCurveProps } from './layers/function-curve/FunctionCurve';
export { Line, type LineProps } from './layers/line/Line';
export { Points, type PointsProps } from './layers/points/Points';
export type { Box, FillStyle, MarkerStyle, Painter, StrokeStyle, TextStyle } from './paint/painter';
export type { Extent, Layer, LayerProps, PaintContext } from './plot/layer';
export { Plot, type PlotHandle, type PlotProps } from './plot/Plot';
export type { View } from './plot/settings';
export { useLayer } from './plot/use-layer';
