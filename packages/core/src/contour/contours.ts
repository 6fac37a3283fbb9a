import { type Grid, readGrid } from '../arrays/grid';
import { ascending, type ContourLevels, readLevels } from './levels';
import { Mesh } from './mesh';
import { placeOnGrid, removeStubs } from './polyline';
import { traceLevels } from './trace';

/** The lines at one level. */
export interface Contour {
  level: number;
  /** Each is x0, y0, x1, y1, … in the grid's coordinates. A closed one repeats its start. */
  lines: Float64Array[];
}

/**
 * The contour lines of a grid, by marching squares: one entry for each of `contourLevels`, in that
 * order. A line is closed, or ends at the grid's edge or at a cell with a corner that is not finite.
 * A sample equal to a level counts as above it, and a saddle goes by the mean of its four corners.
 */
export function contours(grid: Grid, levels: ContourLevels): Contour[] {
  const full = readGrid('contours', grid);
  const wanted = readLevels('contours', full.values, levels);
  const sorted = ascending(wanted);
  const mesh = new Mesh(full);

  const linesAt = new Map<number, Float64Array[]>();
  for (const traces of traceLevels(mesh, mesh.rims(), sorted)) {
    const lines = traces
      .map(({ points, ends }) => removeStubs(points, ends === undefined))
      .filter((line) => line !== undefined)
      .map((line) => placeOnGrid(line, full));
    linesAt.set(sorted[linesAt.size], lines);
  }
  return wanted.map((level) => ({ level, lines: linesAt.get(level) ?? [] }));
}
