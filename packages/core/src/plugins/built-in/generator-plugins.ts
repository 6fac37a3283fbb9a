import { linspace, logspace } from '../../arrays/generators';
import { gradientGrid } from '../../arrays/grid';
import { defineBuiltIn } from './define-built-in';

function givenUnit(_: unknown, { unit }: Readonly<Record<string, unknown>>): string | undefined {
  return typeof unit === 'string' ? unit : undefined;
}

/** `linspace` and `logspace` as a plugin, so that a generated column can be edited. */
export const sequencePlugin = /* @__PURE__ */ defineBuiltIn({
  name: 'sequence',
  label: 'Generated column',
  description: 'Values from one end to the other, in equal steps or ratios.',
  inputs: {
    from: { kind: 'scalar', label: 'From', default: 0 },
    to: { kind: 'scalar', label: 'To', default: 1 },
    length: { kind: 'scalar', label: 'Number of values', default: 100, min: 1, integer: true },
    scale: { kind: 'choice', label: 'Spacing', choices: ['linear', 'log'], default: 'linear' },
    unit: { kind: 'string', label: 'Unit', optional: true },
  },
  outputs: { values: { kind: 'vector', label: 'Values', unit: givenUnit } },
  compute: ({ from, to, length, scale }) => ({
    values: (scale === 'log' ? logspace : linspace)(from, to, length),
  }),
});

/** `gradientGrid` as a plugin. */
export const gradientPlugin = /* @__PURE__ */ defineBuiltIn({
  name: 'gradient',
  label: 'Gradient matrix',
  description: 'A matrix that rises evenly along x or y.',
  inputs: {
    from: { kind: 'scalar', label: 'From', default: 0 },
    to: { kind: 'scalar', label: 'To', default: 1 },
    along: { kind: 'choice', label: 'Along', choices: ['x', 'y'], default: 'x' },
    width: { kind: 'scalar', label: 'Samples in x', default: 100, min: 1, integer: true },
    x0: { kind: 'scalar', label: 'First x', default: 0 },
    dx: { kind: 'scalar', label: 'Step of x', default: 1 },
    height: { kind: 'scalar', label: 'Samples in y', default: 100, min: 1, integer: true },
    y0: { kind: 'scalar', label: 'First y', default: 0 },
    dy: { kind: 'scalar', label: 'Step of y', default: 1 },
    unit: { kind: 'string', label: 'Unit', optional: true },
  },
  outputs: { grid: { kind: 'matrix', label: 'Matrix', unit: givenUnit } },
  compute: ({ from, to, along, width, height, x0, y0, dx, dy }) => ({
    grid: gradientGrid({ width, height, x0, y0, dx, dy }, { from, to, along }),
  }),
});
