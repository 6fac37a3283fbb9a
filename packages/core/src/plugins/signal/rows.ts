import { addNoise } from '../../signal/rows/add-noise';
import { binAverage, chop, shift } from '../../signal/rows/regroup';
import { defineBuiltIn } from '../built-in/define-built-in';
import { FILTERED, SIGNAL } from './declarations';

/** `binAverage` as a plugin. */
export const binAveragePlugin = /* @__PURE__ */ defineBuiltIn({
  name: 'binAverage',
  description: 'The mean of each block of samples.',
  inputs: {
    values: SIGNAL,
    width: { kind: 'scalar', label: 'Samples in a block', min: 1, integer: true },
  },
  outputs: { values: { kind: 'vector', label: 'Means', like: 'values' } },
  compute: ({ values, width }) => ({ values: binAverage(values, { width }) }),
});

/** `chop` as a plugin. */
export const chopPlugin = /* @__PURE__ */ defineBuiltIn({
  name: 'chop',
  description: 'Parts the two alternating states of a chopped signal.',
  inputs: { values: SIGNAL },
  outputs: {
    difference: { kind: 'vector', label: 'Difference', unit: ({ values }) => values },
    even: { kind: 'vector', label: 'Even samples', like: 'values' },
    odd: { kind: 'vector', label: 'Odd samples', like: 'values' },
    index: { kind: 'vector', label: 'Index' },
  },
  compute: ({ values }) => chop(values),
});

/** `shift` as a plugin. */
export const shiftPlugin = /* @__PURE__ */ defineBuiltIn({
  name: 'shift',
  description: 'Delays or advances a signal by whole samples.',
  inputs: { values: SIGNAL, by: { kind: 'scalar', label: 'Delay in samples', integer: true } },
  outputs: FILTERED,
  compute: ({ values, by }) => ({ values: shift(values, { by }) }),
});

/** `addNoise` as a plugin. */
export const addNoisePlugin = /* @__PURE__ */ defineBuiltIn({
  name: 'addNoise',
  description: 'Adds seeded Gaussian noise.',
  inputs: {
    values: SIGNAL,
    sigma: { kind: 'scalar', label: 'Standard deviation', default: 1, min: 0 },
    seed: { kind: 'scalar', label: 'Seed', default: 0 },
  },
  outputs: FILTERED,
  compute: ({ values, ...options }) => ({ values: addNoise(values, options) }),
});
