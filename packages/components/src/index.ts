'use client';

export type { AxisOptions, AxisRange, SecondaryAxisOptions } from './axes/axis-options';
export type { AxisType, Range, Scale, ScaleKind, ScaleType } from './axes/scale';
export type { PngOptions } from './export/png';
export { PlotGroup, type PlotGroupProps } from './plot/group/PlotGroup';
export type { PlotHandle } from './plot/handle';
export type { DragMode, LayerInfo, PlotEvent } from './plot/options';
export { Plot, type PlotProps } from './plot/Plot';
export type { AxisName, Corner, View } from './plot/settings';

export { Annotation, type AnnotationProps } from './layers/annotations/Annotation';
export { Arrow, type ArrowProps } from './layers/annotations/Arrow';
export { ReferenceLine, type ReferenceLineProps } from './layers/annotations/ReferenceLine';
export { Span, type SpanProps } from './layers/annotations/Span';
export { Band, type BandProps } from './layers/band/Band';
export { Bars, type BarsProps } from './layers/bars/Bars';
export { Impulses, type ImpulsesProps } from './layers/bars/Impulses';
export { ErrorBars, type ErrorBarsProps } from './layers/error-bars/ErrorBars';
export type { ErrorInput } from './layers/error-bars/errors';
export { FitCurve, type FitCurveProps } from './layers/fit-curve/FitCurve';
export { FunctionCurve, type FunctionCurveProps } from './layers/function-curve/FunctionCurve';
export { Line, type LineProps } from './layers/line/Line';
export { PointLabels, type PointLabelsProps } from './layers/point-labels/PointLabels';
export { Points, type PointsProps } from './layers/points/Points';
export { RemoteLine, type RemoteLineProps } from './layers/remote-line/RemoteLine';
export { Series, type SeriesProps } from './layers/series/Series';
export type { LayerData } from './layers/series/use-track';
export type { FillProps, StrokeProps } from './layers/styles';
export type { FramedLayer } from './layers/with-frame';
export type { Orientation } from './layers/transposed';

export type { BoxParts, ReadyBox } from './layers/boxplot/box-figure';
export { Boxplot, type BoxplotProps } from './layers/boxplot/Boxplot';
export { ContourImage, type ContourImageProps } from './layers/contour-image/ContourImage';
export type { GridData } from './layers/contour-image/use-grid';
export { Density, type DensityProps } from './layers/density/Density';
export { Density2D, type Density2DProps } from './layers/density/Density2D';
export type { DataSets } from './layers/distributions/data-sets';
export type { Length } from './layers/distributions/groups';
export { GroupMeans, type GroupMeansProps } from './layers/group-means/GroupMeans';
export { Histogram2D, type Histogram2DProps } from './layers/histogram-2d/Histogram2D';
export type { ReadyHistogram } from './layers/histogram/bin-pool';
export { Histogram, type HistogramProps } from './layers/histogram/Histogram';
export { Rug, type RugProps } from './layers/rug/Rug';
export { Spectrogram, type SpectrogramProps } from './layers/spectrum/Spectrogram';
export { Spectrum, type SpectrumProps } from './layers/spectrum/Spectrum';
export { Violin, type ViolinProps } from './layers/violin/Violin';

export type { ColorAxisOptions } from './color/color-map';
export type { Palette, PaletteName } from './color/palettes';

export type { Dash } from './paint/dash';
export type { Hatch } from './paint/hatch';
export type { MarkerShape } from './paint/marker-shapes';
export type {
  Box,
  FillStyle,
  MarkerStyle,
  Painter,
  Pixels,
  Point,
  StrokeStyle,
  TextStyle,
} from './paint/painter';
export type {
  ColorBar,
  DataPoint,
  Extent,
  ExtentContext,
  Hit,
  Layer,
  LayerProps,
  LayerStatus,
  LayerView,
  PaintContext,
  Quantity,
  Target,
  YExtentContext,
} from './plot/layer';
export { useLayer } from './plot/use-layer';

export { EventLog, type EventLogProps } from './data-manager/event-log/EventLog';
export { FitReport, type FitReportProps } from './data-manager/fit-report/FitReport';
export { DataTable, type DataTableProps } from './data-manager/table/DataTable';
export type { TableColumns } from './data-manager/table/use-sheet';
export type { WizardCurve, WizardPlot, WizardResult } from './data-manager/wizard/add-plan';
export { DataWizard, type DataWizardProps } from './data-manager/wizard/DataWizard';

export { MonitorForm, type MonitorFormProps } from './data-manager/forms/MonitorForm';
export type { PluginFieldsProps } from './data-manager/forms/PluginFields';
export {
  PluginForm,
  type PluginFormProps,
  type PluginForms,
} from './data-manager/forms/PluginForm';
export { FormulaField, type FormulaFieldProps } from './data-manager/formula/FormulaField';
export { DataManager, type DataManagerProps } from './data-manager/manager/DataManager';
export { DataTree, type DataTreeProps, type ItemAction } from './data-manager/tree/DataTree';
export { ObjectPicker, type ObjectPickerProps } from './data-manager/ObjectPicker';
export { PluginList, type PluginListProps } from './data-manager/PluginList';
