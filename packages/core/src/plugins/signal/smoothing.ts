import {
  boxcar,
  exponentialSmoothing,
  MAX_STAGES,
  movingAverage,
} from '../../signal/smoothing/averages';
import { despike } from '../../signal/smoothing/despike';
import { movingMedian } from '../../signal/smoothing/moving-median';
import { defineBuiltIn } from '../built-in/define-built-in';
import { FILTERED, SIGNAL, WINDOW_WIDTH } from './declarations';

/** `boxcar` as a plugin. */
export const boxcarPlugin = /* @__PURE__ */ defineBuiltIn({
  name: 'boxcar',
  description: 'The mean over a centred window.',
  inputs: {
    values: SIGNAL,
    width: WINDOW_WIDTH,
    stages: { kind: 'scalar', label: 'Stages', default: 1, min: 1, max: MAX_STAGES, integer: true },
    highPass: { kind: 'boolean', label: 'Subtract it from the signal', default: false },
  },
  outputs: FILTERED,
  compute: ({ values, ...options }) => ({ values: boxcar(values, options) }),
});

/** `movingAverage` as a plugin. */
export const movingAveragePlugin = /* @__PURE__ */ defineBuiltIn({
  name: 'movingAverage',
  description: 'The mean of the latest samples.',
  inputs: {
    values: SIGNAL,
    width: WINDOW_WIDTH,
    weighted: { kind: 'boolean', label: 'Weigh the newest most', default: false },
  },
  outputs: FILTERED,
  compute: ({ values, ...options }) => ({ values: movingAverage(values, options) }),
});

/** `movingMedian` as a plugin. */
export const movingMedianPlugin = /* @__PURE__ */ defineBuiltIn({
  name: 'movingMedian',
  description: 'The median over a moving window.',
  inputs: {
    values: SIGNAL,
    width: WINDOW_WIDTH,
    centered: { kind: 'boolean', label: 'Centre the window', default: false },
  },
  outputs: FILTERED,
  compute: ({ values, ...options }) => ({ values: movingMedian(values, options) }),
});

/** `exponentialSmoothing` as a plugin. */
export const exponentialSmoothingPlugin = /* @__PURE__ */ defineBuiltIn({
  name: 'exponentialSmoothing',
  description: 'An average that forgets older samples exponentially.',
  inputs: {
    values: SIGNAL,
    alpha: { kind: 'scalar', label: 'Weight of the newest sample', min: 0, max: 1 },
  },
  outputs: FILTERED,
  compute: ({ values, alpha }) => ({ values: exponentialSmoothing(values, { alpha }) }),
});

/** `despike` as a plugin. */
export const despikePlugin = /* @__PURE__ */ defineBuiltIn({
  name: 'despike',
  description: 'Holds the last good value over each spike.',
  inputs: {
    values: SIGNAL,
    threshold: { kind: 'scalar', label: 'Threshold', default: 5, min: 0 },
    spacing: { kind: 'scalar', label: 'Spacing', default: 1, min: 1, integer: true },
  },
  outputs: FILTERED,
  compute: ({ values, ...options }) => ({ values: despike(values, options) }),
});
