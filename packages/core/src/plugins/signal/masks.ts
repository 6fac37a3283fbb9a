import { flagMask, vectorView, windowMask } from '../../signal/rows/masks';
import { defineBuiltIn } from '../built-in/define-built-in';
import { FILTERED, SIGNAL } from './declarations';

/** `flagMask` as a plugin. */
export const flagMaskPlugin = /* @__PURE__ */ defineBuiltIn({
  name: 'flagMask',
  description: 'Blanks the rows that are flagged.',
  inputs: {
    values: SIGNAL,
    flags: { kind: 'vector', label: 'Flags' },
    mask: { kind: 'scalar', label: 'Bits that count', optional: true, min: 0, integer: true },
    invert: { kind: 'boolean', label: 'Keep the flagged rows instead', default: false },
  },
  outputs: FILTERED,
  compute: ({ values, flags, ...options }) => ({ values: flagMask(values, flags, options) }),
});

/** `windowMask` as a plugin. */
export const windowMaskPlugin = /* @__PURE__ */ defineBuiltIn({
  name: 'windowMask',
  description: 'Blanks the values outside two limits.',
  inputs: {
    values: SIGNAL,
    min: { kind: 'scalar', label: 'From', optional: true },
    max: { kind: 'scalar', label: 'To', optional: true },
  },
  outputs: FILTERED,
  compute: ({ values, min = -Infinity, max = Infinity }) => ({
    values: windowMask(values, { range: [min, max] }),
  }),
});

/** `vectorView` as a plugin. */
export const vectorViewPlugin = /* @__PURE__ */ defineBuiltIn({
  name: 'vectorView',
  description: 'The rows within limits of x and y, less those that are flagged.',
  inputs: {
    x: { kind: 'vector', label: 'x', default: 'rows' },
    y: { kind: 'vector', label: 'y' },
    xMin: { kind: 'scalar', label: 'x from', optional: true },
    xMax: { kind: 'scalar', label: 'x to', optional: true },
    yMin: { kind: 'scalar', label: 'y from', optional: true },
    yMax: { kind: 'scalar', label: 'y to', optional: true },
    flags: { kind: 'vector', label: 'Flags', optional: true },
  },
  outputs: {
    y: { kind: 'vector', label: 'y', like: 'y' },
    x: { kind: 'vector', label: 'x', like: 'x' },
  },
  compute: ({
    x,
    y,
    xMin = -Infinity,
    xMax = Infinity,
    yMin = -Infinity,
    yMax = Infinity,
    flags,
  }) => vectorView(x, y, { xRange: [xMin, xMax], yRange: [yMin, yMax], flags }),
});
