import { CONVOLUTION_MODES, convolve, deconvolve } from '../../signal/convolution/convolve';
import { autocorrelation, crossCorrelation } from '../../signal/convolution/correlate';
import { defineBuiltIn } from '../built-in/define-built-in';
import { FILTERED, SIGNAL, SIGNAL_PAIR } from './declarations';

const WITH_KERNEL = {
  values: SIGNAL,
  kernel: { kind: 'vector', label: 'Kernel', paired: false },
  mode: { kind: 'choice', label: 'Length', choices: CONVOLUTION_MODES, default: 'same' },
} as const;

const CORRELATING = {
  maxLag: { kind: 'scalar', label: 'Greatest lag', optional: true, min: 0, integer: true },
  removeMean: { kind: 'boolean', label: 'Remove the mean', default: false },
  normalize: { kind: 'boolean', label: 'Normalise', default: false },
} as const;

const BY_LAG = {
  values: { kind: 'vector', label: 'Correlation' },
  lag: { kind: 'vector', label: 'Lag in samples' },
} as const;

/** `convolve` as a plugin. */
export const convolvePlugin = /* @__PURE__ */ defineBuiltIn({
  name: 'convolve',
  description: 'Convolves a signal with a kernel.',
  inputs: WITH_KERNEL,
  outputs: FILTERED,
  compute: ({ values, kernel, mode }) => ({ values: convolve(values, kernel, { mode }) }),
});

/** `deconvolve` as a plugin. */
export const deconvolvePlugin = /* @__PURE__ */ defineBuiltIn({
  name: 'deconvolve',
  description: 'Undoes a convolution with a kernel.',
  inputs: {
    ...WITH_KERNEL,
    regularization: { kind: 'scalar', label: 'Regularisation', default: 0, min: 0 },
  },
  outputs: FILTERED,
  compute: ({ values, kernel, ...options }) => ({ values: deconvolve(values, kernel, options) }),
});

/** `autocorrelation` as a plugin. */
export const autocorrelationPlugin = /* @__PURE__ */ defineBuiltIn({
  name: 'autocorrelation',
  description: 'How a signal matches itself at each lag.',
  inputs: { values: SIGNAL, ...CORRELATING },
  outputs: BY_LAG,
  compute: ({ values, ...options }) => autocorrelation(values, options),
});

/** `crossCorrelation` as a plugin. */
export const crossCorrelationPlugin = /* @__PURE__ */ defineBuiltIn({
  name: 'crossCorrelation',
  description: 'How two signals match at each lag.',
  inputs: { ...SIGNAL_PAIR, ...CORRELATING },
  outputs: BY_LAG,
  compute: ({ a, b, ...options }) => crossCorrelation(a, b, options),
});
