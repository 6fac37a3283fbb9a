import { interpolate, INTERPOLATIONS } from '../../signal/interpolation/interpolate';
import { defineBuiltIn } from '../built-in/define-built-in';

/** `interpolate` as a plugin. */
export const interpolatePlugin = /* @__PURE__ */ defineBuiltIn({
  name: 'interpolate',
  description: 'The curve through some points, at other values of x.',
  inputs: {
    x: { kind: 'vector', label: 'x', default: 'rows' },
    y: { kind: 'vector', label: 'y' },
    at: { kind: 'vector', label: 'At', paired: false },
    method: { kind: 'choice', label: 'Method', choices: INTERPOLATIONS, default: 'linear' },
    period: { kind: 'scalar', label: 'Period', optional: true, min: 0 },
    extrapolate: { kind: 'boolean', label: 'Extrapolate', default: false },
  },
  outputs: {
    y: { kind: 'vector', label: 'y', like: 'y' },
    x: { kind: 'vector', label: 'x', like: 'x' },
  },
  compute: ({ x, y, at, ...options }) => ({ y: interpolate(x, y, at, options), x: at.slice() }),
});
