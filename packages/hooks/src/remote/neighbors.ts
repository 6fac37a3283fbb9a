import type { RemoteRows, RemoteTable } from '@graticule/core';
import { type Range, rangeOf, type Tile, type TileContent } from './tiles';

/** −1 toward lesser x, and 1 toward greater. */
export type Side = -1 | 1;

/** Each search looks this many times farther than the last. */
const WIDENING = 32;

/** Whether a tile has a row at or beyond `x`, so that its line reaches there. */
export function reaches(content: TileContent, x: number, side: Side): boolean {
  if ('rows' in content) return content.rows.x.some((each) => side * (each - x) >= 0);
  const { edges, count, missing } = content.envelope;
  return count.some((present, bucket) => {
    const farEdge = edges[side < 0 ? bucket : bucket + 1];
    return present + missing[bucket] > 0 && side * (farEdge - x) >= 0;
  });
}

interface NeighborRequest {
  table: RemoteTable;
  column: string;
  tile: Tile;
  side: Side;
  extent: Range;
  signal: AbortSignal;
}

/**
 * The nearest row outside a tile, which carries a line to the edge of the frame. It is sought in
 * widening ranges, since a database may read all of a range to find its end.
 */
export async function readNeighbor(request: NeighborRequest): Promise<RemoteRows> {
  const { table, column, tile, side, extent, signal } = request;
  const [start, end] = rangeOf(tile);
  const justBefore = start - Math.max(Math.abs(start) * Number.EPSILON, Number.MIN_VALUE);
  const [from, limit] = side < 0 ? [justBefore, extent[0]] : [end, extent[1]];

  for (let width = end - start; side * (limit - from) >= 0; width *= WIDENING) {
    const to = width < Math.abs(limit - from) ? from + side * width : limit;
    const { range } = await table.extent({ range: side < 0 ? [to, from] : [from, to], signal });
    const x = range?.[side < 0 ? 1 : 0];
    if (x !== undefined) return table.rows(column, { range: [x, x], limit: 1, signal });
    if (to === limit) break;
  }
  return { x: new Float64Array(), y: new Float64Array() };
}
