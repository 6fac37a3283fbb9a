'use client';

import { type FullGrid, GraticuleError, type Grid, Matrix, tabulateGrid } from '@graticule/core';
import { useMatrix } from '@graticule/hooks';
import { useMemo } from 'react';
import { demand, isRange } from '../../axes/axis-options';
import type { Quantity } from '../../plot/layer';
import { useStable } from '../use-stable';

/** A `Grid`, a `Matrix` or its name, rows from the bottom up, or a function of x and y. */
export type GridData =
  | Grid
  | string
  | readonly ArrayLike<number | null>[]
  | ((x: number, y: number) => number)
  | undefined;

export interface GridProps {
  /** `undefined` is data still to come. */
  data: GridData;
  /** The image's outer edges, in place of a grid's own origin and steps. A function needs it. */
  extent?: { x: readonly [number, number]; y: readonly [number, number] };
  /** How many samples of a function are taken along each axis. Default 200. */
  samples?: number | readonly [x: number, y: number];
}

type Placement = Pick<FullGrid, 'x0' | 'y0' | 'dx' | 'dy'>;

export function placementOf(extent: GridProps['extent'], width: number, height: number): Placement {
  const isExtent =
    extent !== undefined &&
    [extent.x, extent.y].every((ends) => isRange(ends) && ends[0] !== ends[1]);
  demand(isExtent, 'ContourImage: extent', extent, 'two ranges, such as { x: [0, 4], y: [-1, 1] }');
  const { x, y } = extent ?? { x: [0, 1], y: [0, 1] };
  const [dx, dy] = [(x[1] - x[0]) / width, (y[1] - y[0]) / height];
  return { x0: x[0] + dx / 2, y0: y[0] + dy / 2, dx, dy };
}

function gridOfRows(rows: readonly ArrayLike<number | null>[]): Grid {
  const width = rows.at(0)?.length ?? 0;
  demand(
    Number.isInteger(width),
    'ContourImage: data',
    rows,
    'rows of numbers, or a grid with its width and height',
  );
  const ragged = rows.findIndex(({ length }) => length !== width);
  if (ragged >= 0) {
    const message = `ContourImage: row 0 has ${width} values, but row ${ragged} has ${rows[ragged].length}.`;
    throw new GraticuleError('length-mismatch', message);
  }
  return tabulateGrid({ width, height: rows.length }, (_x, _y, ix, iy) => rows[iy][ix] ?? NaN);
}

function toGrid(
  data: GridData,
  extent: GridProps['extent'],
  samples: GridProps['samples'] = 200,
): Grid | GraticuleError | undefined {
  try {
    if (Array.isArray(data)) return gridOfRows(data);
    if (typeof data !== 'function') return undefined;
    const [width, height] = typeof samples === 'number' ? [samples, samples] : samples;
    return tabulateGrid({ width, height, ...placementOf(extent, width, height) }, (x, y) =>
      data(x, y),
    );
  } catch (cause) {
    return GraticuleError.from(cause, 'invalid-data', 'ContourImage');
  }
}

/** Any of an image's forms as a grid that follows its changes. One made inline stays the same while its values do. */
export function useGrid({ data, extent, samples }: GridProps): {
  grid: (FullGrid & { version: number }) | undefined;
  quantity: Quantity;
  error: GraticuleError | undefined;
} {
  const shape = useStable({ extent, samples });
  const isMade = Array.isArray(data) || typeof data === 'function';
  const made = useStable(
    useMemo(() => toGrid(data, shape.extent, shape.samples), [data, shape]),
    Infinity,
  );
  const failure = made instanceof GraticuleError ? made : undefined;
  const input = isMade
    ? failure
      ? undefined
      : (made as Grid)
    : (data as Grid | string | undefined);
  const { unit, error, ...grid } = useMatrix(input);

  const name = data instanceof Matrix ? data.name : undefined;
  const quantity = { label: typeof data === 'string' ? data : name, unit };
  return {
    grid: input === undefined || error ? undefined : grid,
    quantity,
    error: failure ?? error,
  };
}
