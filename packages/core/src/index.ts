export { type ErrorCode, GraticuleError } from './errors/graticule-error';

export {
  Column,
  type ColumnData,
  type ColumnKind,
  type ColumnOptions,
  type ReplaceOptions,
  type Values,
} from './arrays/column';
export {
  mapRows,
  masked,
  splitColumns,
  splitMap,
  type SplitOptions,
  strided,
  type StrideOptions,
} from './arrays/extract';
export { decades, linspace, logspace, tabulate } from './arrays/generators';
export {
  type FullGrid,
  gradientGrid,
  type GradientOptions,
  type Grid,
  gridCoordinates,
  type GridShape,
  subGrid,
  tabulateGrid,
  transpose,
} from './arrays/grid';
export { Matrix, type MatrixOptions } from './arrays/matrix';
export type { Observable } from './arrays/observable';
export { type Align, type Pairing, pairRows } from './arrays/pair-rows';
export { type Extremes, extremes } from './arrays/pyramid';
export { resample } from './arrays/resample';
export { Scalar, type ScalarOptions, StringValue } from './arrays/scalar';
export { type SortOrder, sortOrder } from './arrays/sort-order';

export { checkFormula, type CheckFormulaOptions, type FormulaCheck } from './formula/check-formula';
export type { Variable, Variables } from './formula/environment';
export { compile, evaluate, type Formula } from './formula/formula';
export type { FormulaFunction } from './formula/library/functions';
export type { FormulaOptions } from './formula/options';
export { formulaReference } from './formula/rename-references';
export { createScope, type Scope } from './formula/scope';
export type { FormulaValue } from './formula/syntax/tree';
export { type FormulaTerm, formulaTerms } from './formula/terms';

export type { Binning, Bins } from './stats/bin-edges';
export { type BoxStats, boxStats, type BoxStatsOptions, type Whiskers } from './stats/box-stats';
export { correlation, covariance } from './stats/correlation';
export { kde, type KdeOptions, type KdeResult } from './stats/density/kde';
export { kde2d, type Kde2dAxis, type Kde2dOptions, type Kde2dResult } from './stats/density/kde-2d';
export type { Kernel, KernelName } from './stats/density/kernels';
export { type Envelope, envelope, type EnvelopeOptions } from './stats/envelope';
export { argMax, argMin, count, max, min } from './stats/extent';
export { groupBoxStats, type GroupOptions, type GroupStats, groupStats } from './stats/groups';
export { histogram, type HistogramOptions, type HistogramResult } from './stats/histogram';
export { histogram2d, type Histogram2dOptions, type Histogram2dResult } from './stats/histogram-2d';
export {
  centralMoment,
  kurtosis,
  mean,
  meanDeviation,
  moment,
  rms,
  skewness,
  stdDev,
  sum,
  variance,
} from './stats/moments';
export type { Normalization } from './stats/normalize';
export { mad, median, normalizedMad, quantile, type QuantileOptions } from './stats/quantile';
export type { QuantileMethod } from './stats/quantile-methods';
export { type Summary, summary } from './stats/summary';
export type { WeightOptions } from './stats/weights';

export { fit } from './fit/fit';
export { formulaParameters } from './fit/formula-model';
export type { GuessData, Model, ModelInput, ParameterValues } from './fit/model';
export type { FitOptions } from './fit/options';
export { formatMeasurement } from './fit/report';
export type { FitBand, FitBandOptions, FitResult, Predict } from './fit/result';
export { defineLinearModel, type LinearModelDefinition } from './plugins/kits/define-linear-model';
export { defineModel, type ModelDefinition, type ModelKit } from './plugins/kits/define-model';
export { dampedSine } from './plugins/models/damped-sine';
export { logarithm, polynomial, proportional, sinusoid } from './plugins/models/linear';
export { gaussian, lorentzian } from './plugins/models/peaks';
export { sumOfModels } from './plugins/models/sum';
export { exponential, kneeFrequency, logistic, powerLaw } from './plugins/models/trends';

export { spectrum, type SpectrumResult, type SpectrumUnits } from './signal/spectra/spectrum';
export type { SegmentOptions, SpectrumOptions, SpectrumOutput } from './signal/spectra/options';
export type { WindowName } from './signal/spectra/windows';
export {
  spectrogram,
  type SpectrogramOptions,
  type SpectrogramResult,
} from './signal/spectra/spectrogram';
export {
  coherence,
  type CoherenceResult,
  crossSpectrum,
  type CrossSpectrumOptions,
  type CrossSpectrumResult,
} from './signal/spectra/cross-spectrum';
export {
  lombScargle,
  type LombScargleOptions,
  type LombScargleResult,
} from './signal/spectra/lomb-scargle';
export type { Filter, FilterInput, Gain } from './signal/filters/filter';
export { passFilter, type PassFilterOptions } from './signal/filters/pass-filter';
export { transferFilter, type TransferFilterOptions } from './signal/filters/transfer-filter';
export {
  boxcar,
  type BoxcarOptions,
  exponentialSmoothing,
  type ExponentialSmoothingOptions,
  movingAverage,
  type MovingAverageOptions,
} from './signal/smoothing/averages';
export { despike, type DespikeOptions } from './signal/smoothing/despike';
export { movingMedian, type MovingMedianOptions } from './signal/smoothing/moving-median';
export {
  cumulativeAverage,
  cumulativeSum,
  type CumulativeSumOptions,
} from './signal/calculus/cumulative';
export { derivative, type DerivativeOptions } from './signal/calculus/derivative';
export { unwind, type UnwindOptions } from './signal/calculus/unwind';
export { addNoise, type AddNoiseOptions } from './signal/rows/add-noise';
export {
  flagMask,
  type FlagMaskOptions,
  vectorView,
  type VectorViewOptions,
  windowMask,
  type WindowMaskOptions,
} from './signal/rows/masks';
export {
  binAverage,
  type BinAverageOptions,
  chop,
  type ChopResult,
  shift,
  type ShiftOptions,
} from './signal/rows/regroup';
export {
  convolve,
  type ConvolveOptions,
  deconvolve,
  type DeconvolveOptions,
} from './signal/convolution/convolve';
export {
  autocorrelation,
  type CorrelationOptions,
  type CorrelationResult,
  crossCorrelation,
} from './signal/convolution/correlate';
export { interpolate, type InterpolateOptions } from './signal/interpolation/interpolate';
export { phaseFold, type PhaseFoldOptions } from './signal/folding/phase-fold';
export { synchronousBin, type SynchronousBinResult } from './signal/folding/synchronous-bin';
export {
  activityLevel,
  type ActivityLevelOptions,
  type ActivityLevelResult,
} from './signal/detection/activity-level';
export {
  effectiveBandwidth,
  type EffectiveBandwidthOptions,
  type EffectiveBandwidthResult,
} from './signal/detection/effective-bandwidth';
export { lockIn, type LockInOptions, type LockInResult } from './signal/detection/lock-in';

export {
  definePassFilter,
  type FilterKit,
  type PassFilterDefinition,
} from './plugins/kits/define-pass-filter';
export {
  coherencePlugin,
  crossSpectrumPlugin,
  lombScarglePlugin,
  spectrogramPlugin,
} from './plugins/signal/spectra';
export { passFilterPlugin, transferFilterPlugin } from './plugins/signal/filters';
export { bandPass, bandStop, highPass, lowPass } from './plugins/signal/pass-filters';
export {
  boxcarPlugin,
  despikePlugin,
  exponentialSmoothingPlugin,
  movingAveragePlugin,
  movingMedianPlugin,
} from './plugins/signal/smoothing';
export {
  cumulativeAveragePlugin,
  cumulativeSumPlugin,
  derivativePlugin,
  unwindPlugin,
} from './plugins/signal/calculus';
export { flagMaskPlugin, vectorViewPlugin, windowMaskPlugin } from './plugins/signal/masks';
export { addNoisePlugin, binAveragePlugin, chopPlugin, shiftPlugin } from './plugins/signal/rows';
export {
  autocorrelationPlugin,
  convolvePlugin,
  crossCorrelationPlugin,
  deconvolvePlugin,
} from './plugins/signal/convolution';
export { interpolatePlugin } from './plugins/signal/interpolation';
export { phaseFoldPlugin, synchronousBinPlugin } from './plugins/signal/folding';
export {
  activityLevelPlugin,
  effectiveBandwidthPlugin,
  lockInPlugin,
} from './plugins/signal/detection';

export { type ContourBand, contourBands } from './contour/bands';
export { type Contour, contours } from './contour/contours';
export { type ContourLevels, contourLevels, type SpacedLevels } from './contour/levels';
export type {
  ByteRequest,
  ByteSource,
  ByteStream,
  SourceLocation,
} from './sources/bytes/byte-source';
export type { FileView } from './sources/bytes/file-view';
export type { Progress, ReadControls } from './sources/bytes/pump';
export type { Attributes, Field, FieldKind, FieldReader, SampleRequest } from './sources/field';
export { defineFormat, type FileContents, type Format, type OpenContext } from './sources/format';
export type { FrameRange } from './sources/frame-range';
export type { Binding, BindingDescription } from './sources/live/binding';
export type { FieldRange } from './sources/live/mirrors';
export type { MatrixRange } from './sources/matrix-range';
export { openSource, type SourceInput } from './sources/open-source';
export type { BindOptions, FollowOptions, Source, SourceDescription } from './sources/source';
export type { SourceOptions, SourceSettings } from './sources/source-options';
export type { StreamInput } from './sources/stream/connection';
export { openStream } from './sources/stream/open-stream';
export type { Dialect } from './sources/text/dialect';
export { previewText, type PreviewTextOptions, type TextPreview } from './sources/preview-text';
export { readTable, type ReadTableOptions } from './sources/text/read-table';
export type { Table, TableColumn } from './sources/text/table';
export type { ReadWarning } from './sources/text/warnings';
export { writeTable, type WriteTableOptions } from './sources/text/write-table';

export { type ClickHouseOptions, openClickHouse } from './remote/clickhouse/open-clickhouse';
export type {
  RemoteBoxStats,
  RemoteBoxStatsOptions,
  RemoteColumn,
  RemoteExtent,
  RemoteExtentOptions,
  RemoteHistogramOptions,
  RemoteRequest,
  RemoteRows,
  RemoteRowsOptions,
  RemoteSelection,
  RemoteTable,
} from './remote/remote-table';

export { equationPlugin } from './plugins/built-in/equation-plugin';
export { fitPlugin } from './plugins/built-in/fit-plugin';
export { gradientPlugin, sequencePlugin } from './plugins/built-in/generator-plugins';
export { histogramPlugin } from './plugins/built-in/histogram-plugin';
export { kdePlugin } from './plugins/built-in/kde-plugin';
export { builtInPlugins } from './plugins/built-in/list';
export { spectrumPlugin } from './plugins/built-in/spectrum-plugin';
export { summaryPlugin } from './plugins/built-in/summary-plugin';
export type {
  InputDeclaration,
  InputDeclarations,
  OutputDeclaration,
  OutputDeclarations,
  PluginInputs,
} from './plugins/declaration';
export { definePlugin, type Plugin, type PluginDefinition } from './plugins/define-plugin';
export type { ObjectKind } from './plugins/resolve-inputs';
export { type RunOptions, runPlugin } from './plugins/run-plugin';
export { assignWorker } from './plugins/worker/client';
export { servePlugins } from './plugins/worker/serve';

export type { Derived } from './store/derived';
export type { StoreItem } from './store/describe-items';
export type { EventBatch, MonitorAction, Pacing } from './store/monitors/action';
export type { EventLevel, LogEntry, MonitorEvent, StoreLog } from './store/monitors/event-log';
export type { Monitor, MonitorOptions } from './store/monitors/monitor';
export { script } from './store/monitors/script';
export { webhook, type WebhookOptions } from './store/monitors/webhook';
export { type LoadOptions, loadStore } from './store/saving/load-store';
export {
  type Connections,
  pendingConnections,
  type ResumeOptions,
  resumeStore,
} from './store/saving/resume-store';
export { type SaveOptions, saveStore } from './store/saving/save-store';
export { createStore, type Store, type StoreOptions } from './store/store';
