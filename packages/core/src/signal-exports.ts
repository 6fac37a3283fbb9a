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
  movingAverage,
  type MovingAverageOptions,
} from './signal/smoothing/averages';
export { despike, type DespikeOptions } from './signal/smoothing/despike';
export { movingMedian, type MovingMedianOptions } from './signal/smoothing/moving-median';
export { cumulativeAverage, cumulativeSum } from './signal/calculus/cumulative';
export { derivative, type DerivativeOptions } from './signal/calculus/derivative';
export { unwind, type UnwindOptions } from './signal/calculus/unwind';
export { addNoise, type NoiseOptions } from './signal/rows/add-noise';
export {
  flagMask,
  type FlagMaskOptions,
  vectorView,
  type VectorViewOptions,
  windowMask,
} from './signal/rows/masks';
export { binAverage, chop, type ChopResult, shift } from './signal/rows/regroup';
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
