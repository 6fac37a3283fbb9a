import { unitProduct, unitRatio } from '../../arrays/units';
import { cumulativeAverage, cumulativeSum } from '../../signal/calculus/cumulative';
import { derivative, DIFFERENCES } from '../../signal/calculus/derivative';
import { unwind } from '../../signal/calculus/unwind';
import { defineBuiltIn } from '../built-in/define-built-in';
import { FILTERED, SIGNAL } from './declarations';

const STEP = { kind: 'scalar', label: 'Step of x', default: 1 } as const;

/** `derivative` as a plugin. */
export const derivativePlugin = /* @__PURE__ */ defineBuiltIn({
  name: 'derivative',
  description: 'The slope at each sample.',
  inputs: {
    values: SIGNAL,
    dx: STEP,
    x: { kind: 'vector', label: 'x', optional: true },
    method: { kind: 'choice', label: 'Differences', choices: DIFFERENCES, default: 'forward' },
  },
  outputs: {
    values: {
      kind: 'vector',
      label: 'Derivative',
      paired: true,
      unit: ({ values, x, dx }) => unitRatio(values, x ?? dx),
    },
  },
  compute: ({ values, ...options }) => ({ values: derivative(values, options) }),
});

/** `cumulativeSum` as a plugin. */
export const cumulativeSumPlugin = /* @__PURE__ */ defineBuiltIn({
  name: 'cumulativeSum',
  description: 'The sum up to each sample.',
  inputs: { values: SIGNAL, dx: STEP },
  outputs: {
    values: {
      kind: 'vector',
      label: 'Sum',
      paired: true,
      unit: ({ values, dx }) => unitProduct(values, dx),
    },
  },
  compute: ({ values, dx }) => ({ values: cumulativeSum(values, { dx }) }),
});

/** `cumulativeAverage` as a plugin. */
export const cumulativeAveragePlugin = /* @__PURE__ */ defineBuiltIn({
  name: 'cumulativeAverage',
  description: 'The mean up to each sample.',
  inputs: { values: SIGNAL },
  outputs: FILTERED,
  compute: ({ values }) => ({ values: cumulativeAverage(values) }),
});

/** `unwind` as a plugin. */
export const unwindPlugin = /* @__PURE__ */ defineBuiltIn({
  name: 'unwind',
  description: 'Undoes the wrapping of an angle or a counter.',
  inputs: {
    values: SIGNAL,
    min: { kind: 'scalar', label: 'Wraps from', default: 0 },
    max: { kind: 'scalar', label: 'Wraps at', default: 360 },
    jump: { kind: 'scalar', label: 'Least jump, over the range', default: 0.5, min: 0, max: 1 },
  },
  outputs: FILTERED,
  compute: ({ values, min, max, jump }) => ({
    values: unwind(values, { range: [min, max], jump }),
  }),
});
