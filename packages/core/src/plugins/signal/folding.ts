import { phaseFold } from '../../signal/folding/phase-fold';
import { synchronousBin } from '../../signal/folding/synchronous-bin';
import { completeRange } from '../built-in/complete-range';
import { defineBuiltIn } from '../built-in/define-built-in';
import { SIGNAL } from './declarations';

/** `phaseFold` as a plugin. */
export const phaseFoldPlugin = /* @__PURE__ */ defineBuiltIn({
  name: 'phaseFold',
  description: 'Folds a signal onto one period.',
  inputs: {
    time: { kind: 'vector', label: 'Time', default: 'rows' },
    values: SIGNAL,
    period: { kind: 'scalar', label: 'Period', min: 0 },
    origin: { kind: 'scalar', label: 'Time of phase 0', default: 0 },
  },
  outputs: {
    values: { kind: 'vector', label: 'Folded signal', like: 'values' },
    phase: { kind: 'vector', label: 'Phase' },
  },
  compute: ({ time, values, ...options }) => phaseFold(time, values, options),
});

/** `synchronousBin` as a plugin, with `min` and `max` for its range. */
export const synchronousBinPlugin = /* @__PURE__ */ defineBuiltIn({
  name: 'synchronousBin',
  description: 'Averages y over repeated sweeps of x.',
  inputs: {
    x: { kind: 'vector', label: 'x' },
    y: { kind: 'vector', label: 'y' },
    bins: { kind: 'scalar', label: 'Number of bins', default: 10, min: 1, integer: true },
    min: { kind: 'scalar', label: 'From', optional: true },
    max: { kind: 'scalar', label: 'To', optional: true },
  },
  outputs: {
    values: { kind: 'vector', label: 'Mean', like: 'y' },
    centers: { kind: 'vector', label: 'Bin centres', like: 'x' },
    errors: { kind: 'vector', label: 'Standard error', unit: ({ y }) => y },
    counts: { kind: 'vector', label: 'Passes' },
  },
  compute: ({ x, y, bins, min, max }) =>
    synchronousBin(x, y, { bins, range: completeRange(x, min, max, -Infinity) }),
});
