import type { RemoteRows, RemoteTable } from '@graticule/core';
import type { QueryClient } from '@tanstack/react-query';
import { reaches, readNeighbor, type Side } from './neighbors';
import type { Wish } from './observers';
import { bestHolder, type LoadedTile } from './polyline';
import { LINE_QUERY, markUsed, reading, remoteKey, trimTiles } from './queries';
import { readTiles } from './read-tiles';
import { hasGrown, readExtent, type TableExtent } from './table-extent';
import { TileBatcher } from './tile-batcher';
import { holds, rangeOf, type RemoteScale, type Tile, tilesFor } from './tiles';

interface CachedTile extends LoadedTile {
  /** The table as it was known when this was read. */
  extent: TableExtent;
}

/** What one view needs, and what the cache has of that. */
export interface CurvePlan {
  tiles: Tile[];
  /** Those that overlap the view. */
  loaded: LoadedTile[];
  before: RemoteRows | undefined;
  after: RemoteRows | undefined;
  wishes: Wish[];
  /** Among the wishes, those whose rows may have grown. */
  outdated: Wish[];
  isComplete: boolean;
}

/** Turns views of one column into queries. */
export class CurvePlanner {
  readonly #client: QueryClient;
  readonly #table: RemoteTable;
  readonly #column: string;
  readonly #extentWish: Wish;
  readonly #batcher: TileBatcher;

  constructor(client: QueryClient, table: RemoteTable, column: string, interval: number | false) {
    this.#client = client;
    this.#table = table;
    this.#column = column;
    this.#batcher = new TileBatcher((tiles, signal) =>
      readTiles({ table, column, tiles, density: this.extent?.density ?? 0, signal }),
    );
    this.#extentWish = {
      ...LINE_QUERY,
      queryKey: remoteKey('extent', table),
      queryFn: ({ signal }) => reading(() => readExtent(table, this.extent, signal)),
      refetchInterval: interval,
      refetchOnMount: 'always',
    };
  }

  get extent(): TableExtent | undefined {
    return this.#client.getQueryData(this.#extentWish.queryKey);
  }

  plan(scale: RemoteScale | undefined): CurvePlan {
    const { extent } = this;
    const tiles = scale && extent?.range ? tilesFor(scale, extent.range) : [];
    const loaded = this.#client
      .getQueriesData<CachedTile>({ queryKey: remoteKey('tile', this.#table, this.#column) })
      .flatMap(([, cached]) => cached ?? [])
      .filter(({ tile }) => tiles.some((each) => holds(tile, each) || holds(each, tile)));
    loaded.forEach(markUsed);
    const plan: CurvePlan = {
      tiles,
      loaded,
      before: undefined,
      after: undefined,
      wishes: [this.#extentWish],
      outdated: [],
      isComplete: extent !== undefined && (scale !== undefined || !extent.range),
    };
    if (!scale || !extent || tiles.length === 0) return plan;

    for (const tile of tiles) this.#planTile(plan, tile, extent);
    plan.before = this.#planNeighbor(plan, scale, -1, extent);
    plan.after = this.#planNeighbor(plan, scale, 1, extent);
    return plan;
  }

  #planTile(plan: CurvePlan, wanted: Tile, now: TableExtent): void {
    const holder = bestHolder(wanted, plan.loaded) as CachedTile | undefined;
    // Rows serve every finer view.
    const isServed = holder && ('rows' in holder.content || holder.tile.level === wanted.level);
    const tile = isServed ? holder.tile : wanted;
    const wish: Wish = {
      ...LINE_QUERY,
      queryKey: remoteKey('tile', this.#table, this.#column, tile.level, tile.index),
      queryFn: ({ signal }) => reading(() => this.#readTile(tile, this.extent ?? now, signal)),
    };
    plan.wishes.push(wish);
    if (!isServed) plan.isComplete = false;
    else if (hasGrown(holder.extent, now, rangeOf(tile)[1])) plan.outdated.push(wish);
  }

  async #readTile(tile: Tile, extent: TableExtent, signal: AbortSignal): Promise<CachedTile> {
    const content = await this.#batcher.read(tile, signal);
    const cached = { tile, content, extent };
    markUsed(cached);
    trimTiles(this.#client);
    return cached;
  }

  #planNeighbor(
    plan: CurvePlan,
    scale: RemoteScale,
    side: Side,
    now: TableExtent,
  ): RemoteRows | undefined {
    const end = side < 0 ? 0 : 1;
    const tile = plan.tiles[side < 0 ? 0 : plan.tiles.length - 1];
    const holder = bestHolder(tile, plan.loaded);
    const { range } = now;
    if (!range || !holder || side * (range[end] - scale.range[end]) <= 0) return undefined;
    if (reaches(holder.content, scale.range[end], side)) {
      return 'rows' in holder.content ? nearestBeyond(holder.content.rows, tile, side) : undefined;
    }

    const request = { table: this.#table, column: this.#column, tile, side, extent: range };
    const queryKey = remoteKey('neighbor', this.#table, this.#column, tile.level, tile.index, side);
    plan.wishes.push({
      ...LINE_QUERY,
      gcTime: 0,
      queryKey,
      queryFn: ({ signal }) => reading(() => readNeighbor({ ...request, signal })),
    });
    const cached = this.#client.getQueryData<RemoteRows>(queryKey);
    if (!cached) plan.isComplete = false;
    return cached;
  }
}

/** Of rows that reach beyond a tile, the first outside it. */
function nearestBeyond({ x, y }: RemoteRows, tile: Tile, side: Side): RemoteRows | undefined {
  const [start, end] = rangeOf(tile);
  const row = side < 0 ? x.findLastIndex((at) => at < start) : x.findIndex((at) => at >= end);
  return row < 0 ? undefined : { x: x.subarray(row, row + 1), y: y.subarray(row, row + 1) };
}
