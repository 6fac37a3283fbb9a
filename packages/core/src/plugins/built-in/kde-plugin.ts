import { kde } from '../../stats/density/kde';
import { KERNEL_NAMES } from '../../stats/density/kernels';
import { defineBuiltIn } from './define-built-in';

/** `kde` as a plugin. It estimates `at` the points given, or else at so many even `points`. */
export const kdePlugin = /* @__PURE__ */ defineBuiltIn({
  name: 'kde',
  label: 'Kernel density',
  description: 'A kernel density estimate.',
  inputs: {
    values: { kind: 'vector', label: 'Values' },
    kernel: { kind: 'choice', label: 'Kernel', choices: KERNEL_NAMES, default: 'gaussian' },
    bandwidth: { kind: 'scalar', label: 'Bandwidth', optional: true },
    points: { kind: 'scalar', label: 'Number of points', default: 512, min: 2 },
    at: { kind: 'vector', label: 'At', optional: true, paired: false },
    cumulative: { kind: 'boolean', label: 'Cumulative', default: false },
  },
  outputs: {
    y: { kind: 'vector', label: 'Density' },
    x: { kind: 'vector', label: 'x' },
    bandwidth: { kind: 'scalar', label: 'Bandwidth' },
  },
  compute: ({ values, points, at, ...options }) => kde(values, { ...options, at: at ?? points }),
});
