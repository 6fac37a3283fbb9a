import { type Grid, readGrid } from '../arrays/grid';
import { ascending, bandOf, type ContourLevels, readLevels } from './levels';
import { CORNER_X, CORNER_Y, Mesh } from './mesh';
import { enclosesArea, placeOnGrid, removeStubs } from './polyline';
import { type Trace, traceLevels } from './trace';

/** The part of a grid whose values are at least `low`, and less than `high`. */
export interface ContourBand {
  low: number;
  high: number;
  /**
   * Closed lines, x0, y0, x1, y1, …, to be filled together as one path. Those around gaps run the
   * other way round, so the even-odd and the non-zero rule both serve.
   */
  rings: Float64Array[];
}

/** Where one of a band's two levels meets a side of a rim, as a number. */
function junction(side: number, bound: 'low' | 'high'): number {
  return 2 * side + (bound === 'high' ? 1 : 0);
}

function reversed(points: readonly number[]): number[] {
  return points.map((_, at) => points[points.length - 2 - at + 2 * (at & 1)]);
}

/** The outline of one band, gathered in pieces that each have the band on their left. */
class Outline {
  readonly #rings: number[][] = [];
  readonly #piecesFrom = new Map<number, { points: number[]; to: number }>();

  addRing(points: number[]): void {
    this.#rings.push(points);
  }

  addPiece(from: number, to: number, points: number[]): void {
    this.#piecesFrom.set(from, { points, to });
  }

  addTrace({ points, ends }: Trace, bound: 'low' | 'high'): void {
    const oriented = bound === 'low' ? points : reversed(points);
    if (!ends) return this.addRing(oriented);
    const [from, to] = bound === 'low' ? ends : ends.toReversed();
    this.addPiece(junction(from, bound), junction(to, bound), oriented);
  }

  /** Joins the pieces, and gives every ring with its start repeated. */
  close(): number[][] {
    const pieces = this.#piecesFrom;
    for (const start of pieces.keys()) {
      const ring: number[] = [];
      let at = start;
      for (let piece = pieces.get(at); piece; piece = pieces.get(at)) {
        pieces.delete(at);
        for (const coordinate of piece.points) ring.push(coordinate);
        at = piece.to;
      }
      this.addRing(ring);
    }
    return this.#rings.splice(0).map((ring) => [...ring, ring[0], ring[1]]);
  }
}

/** Cuts a rim at each level that it crosses, and gives each piece to its band. */
function shareRim(mesh: Mesh, rim: number[], levels: number[], outlines: Outline[]): void {
  let band = bandOf(levels, mesh.startValue(rim[0]));
  let points: number[] = [];
  let from = 0;
  let opening: { points: number[]; to: number } | undefined;

  for (const [index, side] of rim.entries()) {
    const corner = side & 3;
    const isTurn = corner !== (rim[(index || rim.length) - 1] & 3);
    if (isTurn) {
      const cell = side >> 2;
      points.push(
        (cell % mesh.width) + CORNER_X[corner],
        Math.floor(cell / mesh.width) + CORNER_Y[corner],
      );
    }
    const endBand = bandOf(levels, mesh.endValue(side));
    while (band !== endBand) {
      const isRising = endBand > band;
      const to = junction(side, isRising ? 'high' : 'low');
      if (opening) outlines[band].addPiece(from, to, points);
      else opening = { points, to };
      band += isRising ? 1 : -1;
      from = junction(side, isRising ? 'low' : 'high');
      points = [];
    }
  }
  if (opening) outlines[band].addPiece(from, opening.to, points.concat(opening.points));
  else outlines[band].addRing(points);
}

/**
 * The areas that `contours` parts: below the lowest level (`low` is −∞), between each two, and above
 * the highest (`high` is ∞), in that order. Together they cover the grid but for its holes.
 */
export function contourBands(grid: Grid, levels: ContourLevels): ContourBand[] {
  const full = readGrid('contourBands', grid);
  const sorted = ascending(readLevels('contourBands', full.values, levels));
  const bounds = [-Infinity, ...sorted, Infinity];
  const mesh = new Mesh(full);
  const rims = mesh.rims();
  const outlines = bounds.slice(1).map(() => new Outline());
  for (const rim of rims) shareRim(mesh, rim, sorted, outlines);

  const bands: ContourBand[] = [];
  function finishBand(): void {
    const band = bands.length;
    const rings = outlines[band]
      .close()
      .map((ring) => removeStubs(ring, true))
      .filter((ring): ring is Float64Array => ring !== undefined && enclosesArea(ring))
      .map((ring) => placeOnGrid(ring, full));
    bands.push({ low: bounds[band], high: bounds[band + 1], rings });
  }

  for (const traces of traceLevels(mesh, rims, sorted)) {
    for (const trace of traces) {
      outlines[bands.length].addTrace(trace, 'high');
      outlines[bands.length + 1].addTrace(trace, 'low');
    }
    finishBand();
  }
  finishBand();
  return bands;
}
