import type { Envelope, RemoteRows } from '@graticule/core';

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
