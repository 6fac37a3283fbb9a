import type { Envelope, RemoteRows, RemoteTable } from '@graticule/core';
import { type Range, rangeOf, type Tile, TILE_BUCKETS, type TileContent } from './tiles';

/** So many rows take about the bytes of a tile's outline. */
const MOST_RAW_ROWS = 640;

export interface TilesRequest {
  table: RemoteTable;
  column: string;
  /** Neighbours of one level, in order. */
  tiles: Tile[];
  /** The table's mean rows to a unit of x, by which most tiles need only one query. */
  density: number;
  signal: AbortSignal;
}

function spanOf(tiles: Tile[]): Range {
  return [rangeOf(tiles[0])[0], rangeOf(tiles[tiles.length - 1])[1]];
}

function rowsIn({ x, y }: RemoteRows, tile: Tile): RemoteRows {
  const [start, end] = rangeOf(tile);
  const isInside = (_: number, row: number): boolean => x[row] >= start && x[row] < end;
  return { x: x.filter(isInside), y: y.filter(isInside) };
}

/** `undefined` if there are too many. */
async function readRows(request: TilesRequest): Promise<TileContent[] | undefined> {
  const { table, column, tiles, signal } = request;
  const range = spanOf(tiles);
  const most = MOST_RAW_ROWS * tiles.length;
  const rows = await table.rows(column, { range, limit: most + 1, signal });
  if (rows.x.length > most && rows.x[most] < range[1]) return undefined;
  return tiles.map((tile) => ({ rows: rowsIn(rows, tile) }));
}

/** One bucket more is asked for and dropped, as the last one of a request includes its end. */
async function readEnvelopes({ table, column, tiles, signal }: TilesRequest): Promise<Envelope[]> {
  const [start, end] = spanOf(tiles);
  const buckets = TILE_BUCKETS * tiles.length;
  const range = [start, end + (end - start) / buckets] as const;
  const all = await table.envelope(column, { range, buckets: buckets + 1, signal });

  return tiles.map((_, place) => {
    const from = place * TILE_BUCKETS;
    const cut = (part: Float64Array): Float64Array => part.slice(from, from + TILE_BUCKETS);
    return {
      edges: all.edges.slice(from, from + TILE_BUCKETS + 1),
      first: cut(all.first),
      min: cut(all.min),
      max: cut(all.max),
      last: cut(all.last),
      count: cut(all.count),
      missing: cut(all.missing),
    };
  });
}

async function refine(envelope: Envelope, request: TilesRequest): Promise<TileContent> {
  const { count, missing } = envelope;
  const rowCount = count.reduce((total, each, bucket) => total + each + missing[bucket], 0);
  if (rowCount === 0) return { rows: { x: new Float64Array(), y: new Float64Array() } };
  const asRows = rowCount <= MOST_RAW_ROWS ? await readRows(request) : undefined;
  return asRows?.[0] ?? { envelope };
}

export async function readTiles(request: TilesRequest): Promise<TileContent[]> {
  const { tiles, density } = request;
  const seemFew = density * 2 ** tiles[0].level <= MOST_RAW_ROWS;
  const asRows = seemFew ? await readRows(request) : undefined;
  if (asRows) return asRows;
  const envelopes = await readEnvelopes(request);
  return Promise.all(
    envelopes.map((envelope, place) => refine(envelope, { ...request, tiles: [tiles[place]] })),
  );
}
