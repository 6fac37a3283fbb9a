'use client';

import { type FullGrid, type GraticuleError, type Grid, Matrix } from '@graticule/core';
import { LONGEST_BY_CONTENT } from './fingerprint';
import { useObject } from './use-object';
import { useSubscription } from './use-subscription';

/** A matrix as it is in this render; 0 × 0 while there is none. */
export interface MatrixState extends FullGrid {
  unit: string | undefined;
  version: number;
  /** An unknown name, a grid whose values do not fill it, or the failure of the matrix's plugin. */
  error: GraticuleError | undefined;
}

const NO_GRID = {
  values: /* @__PURE__ */ new Float64Array(0),
  width: 0,
  height: 0,
  x0: 0,
  y0: 0,
  dx: 1,
  dy: 1,
};

function toMatrix(grid: Grid): Matrix {
  return grid instanceof Matrix
    ? grid
    : new Matrix(grid, { copy: grid.width * grid.height <= LONGEST_BY_CONTENT });
}

/** Reads a `Grid`, a `Matrix` or a matrix's name, and renders again whenever it changes. */
export function useMatrix(input: Grid | string | undefined): MatrixState {
  const { object: matrix, error } = useObject(input, 'matrix', toMatrix);
  const version = useSubscription(matrix, () => matrix?.version ?? 0);
  return { ...(matrix?.grid ?? NO_GRID), unit: matrix?.unit, version, error };
}
