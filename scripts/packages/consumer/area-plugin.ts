import { definePlugin } from 'graticule/core';

/** A developer's own plugin: the trapezoidal rule. */
export const areaPlugin = definePlugin({
  name: 'area',
  inputs: { x: { kind: 'vector' }, y: { kind: 'vector' } },
  outputs: { area: { kind: 'scalar' } },
  compute({ x, y }) {
    let area = 0;
    for (let i = 1; i < x.length; i++) area += ((x[i] - x[i - 1]) * (y[i] + y[i - 1])) / 2;
    return { area };
  },
});
