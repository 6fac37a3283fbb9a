import {
  checkChoice,
  checkFinite,
  checkInteger,
  checkOptionNames,
  checkType,
  invalidOption,
} from '../errors/check';
import { GraticuleError } from '../errors/graticule-error';
import { toDoubles } from './doubles';
import { linspace } from './generators';
import { checkLength } from './limits';

/** Sample (ix, iy) lies at (x0 + ix·dx, y0 + iy·dy). The origin defaults to 0, and the steps to 1. */
export interface GridShape {
  /** The number of samples along x. */
  width: number;
  /** The number of samples along y. */
  height: number;
  /** The x of the first sample. Default 0. */
  x0?: number;
  /** The y of the first sample. Default 0. */
  y0?: number;
  /** The step in x, which may be negative. Default 1. */
  dx?: number;
  /** The step in y, which may be negative. Default 1. */
  dy?: number;
}

/** Sample (ix, iy) is `values[iy * width + ix]`, with row 0 at the bottom. */
export interface Grid extends GridShape {
  /** Row by row, from the bottom. */
  values: ArrayLike<number | null>;
}

/** A grid as Graticule gives one, with nothing left to defaults. */
export interface FullGrid extends Required<GridShape> {
  /** Row by row, from the bottom. */
  values: Float64Array;
}

/** Indices from `start` up to, but without, `end`. */
export type IndexRange = readonly [start: number, end: number];

export function readShape(where: string, shape: GridShape): Required<GridShape> {
  if (typeof shape !== 'object' || (shape as unknown) === null) {
    throw invalidOption(where, 'the grid', shape, 'an object with a width and a height');
  }
  const { width, height, x0 = 0, y0 = 0, dx = 1, dy = 1 } = shape;
  checkLength(where, 'width', width);
  checkLength(where, 'height', height);
  checkLength(where, 'width × height', width * height);
  for (const [name, value] of Object.entries({ x0, y0, dx, dy })) checkFinite(where, name, value);
  return { width, height, x0, y0, dx, dy };
}

/** Checks a grid and fills in its defaults. The values are not copied if they need not be. */
export function readGrid(where: string, grid: Grid): FullGrid {
  const shape = readShape(where, grid);
  const values = toDoubles(where, 'values', grid.values);
  const { width, height } = shape;
  if (values.length === width * height) return { ...shape, values };
  throw new GraticuleError(
    'length-mismatch',
    `${where}: a grid of ${width} × ${height} needs ${width * height} values, but has ${values.length}.`,
  );
}

/** A grid of `f` at each sample's coordinates. */
export function tabulateGrid(
  shape: GridShape,
  f: (x: number, y: number, ix: number, iy: number) => number,
): FullGrid {
  const full = readShape('tabulateGrid', shape);
  checkType('tabulateGrid', 'f', f, 'function');
  const { width, height, x0, y0, dx, dy } = full;
  const values = new Float64Array(width * height);
  for (let index = 0; index < values.length; index++) {
    const ix = index % width;
    const iy = (index - ix) / width;
    values[index] = f(x0 + ix * dx, y0 + iy * dy, ix, iy);
  }
  return { ...full, values };
}

/** The options of `gradientGrid`. */
export interface GradientOptions {
  /** The value at the first sample. */
  from: number;
  /** The value at the last. */
  to: number;
  /** Default `x`. */
  along?: 'x' | 'y';
}

/** A grid that rises evenly along one axis. */
export function gradientGrid(shape: GridShape, options: GradientOptions): FullGrid {
  const { width, height } = readShape('gradientGrid', shape);
  checkOptionNames('gradientGrid', options, ['from', 'to', 'along']);
  const { from, to, along = 'x' } = options;
  checkChoice('gradientGrid', 'along', along, ['x', 'y']);
  const ramp = linspace(from, to, along === 'x' ? width : height);
  return tabulateGrid(shape, (_x, _y, ix, iy) => ramp[along === 'x' ? ix : iy]);
}

/** The coordinates of every sample as two columns, with x running fastest. */
export function gridCoordinates(shape: GridShape): { x: Float64Array; y: Float64Array } {
  return { x: tabulateGrid(shape, (x) => x).values, y: tabulateGrid(shape, (_, y) => y).values };
}

/** A copy of a part of a grid, at its own coordinates. An axis that is not named is taken whole. */
export function subGrid(grid: Grid, ranges: { x?: IndexRange; y?: IndexRange }): FullGrid {
  const { values, width, height, x0, y0, dx, dy } = readGrid('subGrid', grid);
  checkOptionNames('subGrid', ranges, ['x', 'y']);
  const { x = [0, width], y = [0, height] } = ranges;
  for (const [axis, [start, end], size] of [
    ['x', x, width],
    ['y', y, height],
  ] as const) {
    checkInteger('subGrid', `${axis}[0]`, start, 0, size);
    checkInteger('subGrid', `${axis}[1]`, end, start, size);
  }
  const shape = {
    width: x[1] - x[0],
    height: y[1] - y[0],
    x0: x0 + x[0] * dx,
    y0: y0 + y[0] * dy,
    dx,
    dy,
  };
  return tabulateGrid(shape, (_x, _y, ix, iy) => values[(y[0] + iy) * width + x[0] + ix]);
}

/** A copy of a grid with x and y exchanged. */
export function transpose(grid: Grid): FullGrid {
  const { values, width, height, x0, y0, dx, dy } = readGrid('transpose', grid);
  const shape = { width: height, height: width, x0: y0, y0: x0, dx: dy, dy: dx };
  return tabulateGrid(shape, (_x, _y, ix, iy) => values[ix * width + iy]);
}
