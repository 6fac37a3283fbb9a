import type { Envelope, RemoteRows, RemoteTable } from '@graticule/core';

export type Range = readonly [min: number, max: number];

/** Where a plot shows x. A layer's `Scale` is one. */
export interface RemoteScale {
  /** The x in view. */
  readonly range: Range;
  toPixel(x: number): number;
}

/** The x from `index` to `index + 1` times a power of two, without its end. Views share tiles. */
export interface Tile {
  /** The exponent of its width. */
  level: number;
  index: number;
}

/** Rows where they are few, and otherwise their outline. */
export type TileContent = { rows: RemoteRows } | { envelope: Envelope };

export const TILE_BUCKETS = 256;
/** So many rows take about the bytes of a tile's outline. */
const MOST_RAW_ROWS = 640;
/** With a hair's room, so that rounding cannot give the tiles of one view different levels. */
const WIDEST_BUCKET_PX = 1.001;
const LEVELS = { min: -1000, max: 1022 };

export function rangeOf({ level, index }: Tile): Range {
  return [index * 2 ** level, (index + 1) * 2 ** level];
}

export function childrenOf({ level, index }: Tile): Tile[] {
  return [0, 1].map((half) => ({ level: level - 1, index: 2 * index + half }));
}

export function holds(outer: Tile, inner: Tile): boolean {
  const steps = outer.level - inner.level;
  return steps >= 0 && Math.floor(inner.index / 2 ** steps) === outer.index;
}

function isFineEnough(tile: Tile, [min, max]: Range, scale: RemoteScale): boolean {
  const bucket = 2 ** tile.level / TILE_BUCKETS;
  const isFinest = tile.level <= LEVELS.min || Math.abs(tile.index) * TILE_BUCKETS >= 2 ** 51;
  // A logarithmic scale is steepest nearest to 0.
  const steepest = Math.max(min, Math.min(max, 0));
  const beside = steepest < 0 ? steepest - bucket : steepest + bucket;
  return (
    isFinest || !(Math.abs(scale.toPixel(beside) - scale.toPixel(steepest)) > WIDEST_BUCKET_PX)
  );
}

/** The coarsest tiles, in order, that cover what is in view of `extent` with no bucket wider than a pixel. */
export function tilesFor(scale: RemoteScale, extent: Range): Tile[] {
  const min = Math.max(scale.range[0], extent[0]);
  const max = Math.min(scale.range[1], extent[1]);
  if (!(min <= max)) return [];

  function cover(tile: Tile): Tile[] {
    const [start, end] = rangeOf(tile);
    if (end <= min || start > max) return [];
    const shown = [Math.max(start, min), Math.min(end, max)] as const;
    return isFineEnough(tile, shown, scale) ? [tile] : childrenOf(tile).flatMap(cover);
  }
  // Wide enough that two hold the view, and that a plot of a few pixels needs no finer ones.
  const wanted = Math.ceil(Math.log2(scale.range[1] - scale.range[0])) + 2;
  const level = Math.max(LEVELS.min, Math.min(LEVELS.max, wanted));
  const index = Math.floor(min / 2 ** level);
  return [index, index + 1].flatMap((each) => cover({ level, index: each }));
}

export function rowCountOf(content: TileContent): number {
  if ('rows' in content) return content.rows.x.length;
  const { count, missing } = content.envelope;
  return count.reduce((total, each, bucket) => total + each + missing[bucket], 0);
}

interface TileRequest {
  table: RemoteTable;
  column: string;
  tile: Tile;
  /** The table's mean rows to a unit of x, by which most tiles need only one query. */
  density: number;
  signal: AbortSignal;
}

async function readRows(request: TileRequest): Promise<TileContent | undefined> {
  const { table, column, tile, signal } = request;
  const range = rangeOf(tile);
  const { x, y } = await table.rows(column, { range, limit: MOST_RAW_ROWS + 1, signal });
  const atEnd = x.indexOf(range[1]);
  const length = atEnd < 0 ? x.length : atEnd;
  if (length > MOST_RAW_ROWS) return undefined;
  return { rows: { x: x.subarray(0, length), y: y.subarray(0, length) } };
}

/** One bucket more is asked for and dropped, as the last one of a request includes its end. */
async function readEnvelope({ table, column, tile, signal }: TileRequest): Promise<TileContent> {
  const [start, end] = rangeOf(tile);
  const range = [start, end + (end - start) / TILE_BUCKETS] as const;
  const all = await table.envelope(column, { range, buckets: TILE_BUCKETS + 1, signal });
  const cut = (part: keyof Envelope): Float64Array => all[part].subarray(0, -1);
  return {
    envelope: {
      edges: cut('edges'),
      first: cut('first'),
      min: cut('min'),
      max: cut('max'),
      last: cut('last'),
      count: cut('count'),
      missing: cut('missing'),
    },
  };
}

export async function readTile(request: TileRequest): Promise<TileContent> {
  if (request.density * 2 ** request.tile.level <= MOST_RAW_ROWS)
    return (await readRows(request)) ?? readEnvelope(request);
  const outline = await readEnvelope(request);
  const rowCount = rowCountOf(outline);
  if (rowCount === 0) return { rows: { x: new Float64Array(), y: new Float64Array() } };
  return rowCount > MOST_RAW_ROWS ? outline : ((await readRows(request)) ?? outline);
}
