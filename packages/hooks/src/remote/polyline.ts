import type { Envelope, RemoteRows } from '@graticule/core';
import {
  childrenOf,
  holds,
  type Range,
  rangeOf,
  type Tile,
  TILE_BUCKETS,
  type TileContent,
} from './tiles';

export interface LoadedTile {
  tile: Tile;
  content: TileContent;
}

/** Finer tiles stand in for a coarser one down to this many levels. */
const DEEPEST_STAND_IN = 5;

/** The best of `loaded` that has all of a tile: rows if any, and otherwise the finest outline. */
export function bestHolder(tile: Tile, loaded: readonly LoadedTile[]): LoadedTile | undefined {
  const holders = loaded.filter((each) => holds(each.tile, tile));
  holders.sort((a, b) => a.tile.level - b.tile.level);
  return holders.find(({ content }) => 'rows' in content) ?? holders.at(0);
}

/** Points that a line draws as it would draw the rows. It breaks wherever nothing is known. */
export class Polyline {
  readonly x: number[] = [];
  readonly y: number[] = [];
  readonly #extent: Range;

  /** Buckets are cut to the table's `extent`, or its first and last rows would be drawn outside it. */
  constructor(extent: Range = [-Infinity, Infinity]) {
    this.#extent = extent;
  }

  addRows({ x, y }: RemoteRows, [start, end]: Range = [-Infinity, Infinity]): void {
    x.forEach((at, row) => {
      if (at >= start && at < end) this.#add(at, y[row]);
    });
  }

  /** From the tile itself if it is loaded, and otherwise from coarser or finer ones. */
  addTile(tile: Tile, loaded: readonly LoadedTile[], depth = 0): void {
    const holder = bestHolder(tile, loaded);
    const range = rangeOf(tile);
    if (holder) {
      const { content } = holder;
      if ('rows' in content) this.addRows(content.rows, range);
      else this.#addEnvelope(content.envelope, range);
    } else if (depth < DEEPEST_STAND_IN && loaded.some((each) => holds(tile, each.tile))) {
      for (const child of childrenOf(tile)) this.addTile(child, loaded, depth + 1);
    } else {
      this.#add(range[0], NaN);
    }
  }

  #add(x: number, y: number): void {
    this.x.push(x);
    this.y.push(y);
  }

  #addEnvelope(envelope: Envelope, [start, end]: Range): void {
    const { edges, count, missing } = envelope;
    const fineWidth = (end - start) / TILE_BUCKETS;
    for (let bucket = 0; bucket < count.length; bucket++) {
      if (edges[bucket] >= end || edges[bucket + 1] <= start) continue;
      const from = Math.max(start, edges[bucket], this.#extent[0]);
      const to = Math.min(end, edges[bucket + 1], this.#extent[1]);
      if (from > to) continue;
      if (count[bucket] > 0) {
        // A coarse bucket is filled across its width, as its rows may be anywhere in it.
        const strokes = count[bucket] > 2 ? Math.ceil((to - from) / fineWidth) || 1 : 1;
        this.#addBucket(envelope, bucket, [from, to], strokes);
      } else if (missing[bucket] > 0) {
        this.#add(from / 2 + to / 2, NaN);
      }
    }
  }

  #addBucket(envelope: Envelope, bucket: number, [from, to]: Range, strokes: number): void {
    const { first, min, max, last, count, missing } = envelope;
    const xOf = (stroke: number): number => from + ((stroke + 0.5) / strokes) * (to - from);
    const endX = xOf(strokes - 1);
    // Missing values at either end of a longer gap belong to that gap, and make no other.
    const endsGap = Number.isNaN(this.y.at(-1) ?? 0);
    const beginsGap = count[bucket + 1] === 0 && missing[bucket + 1] > 0;

    this.#add(xOf(0), first[bucket]);
    for (let stroke = 0; count[bucket] > 2 && stroke < strokes; stroke++) {
      this.#add(xOf(stroke), min[bucket]);
      this.#add(xOf(stroke), max[bucket]);
    }
    if (missing[bucket] > 0 && !endsGap && !beginsGap) this.#add(endX, NaN);
    this.#add(endX, last[bucket]);
  }
}
