import { type Align, Column, pairRows, resample } from '@graticule/core';
import type { ExtentContext } from '../../plot/layer';
import { type Rows, type Slice, sliceOf } from './rows';

/** A layer's column, and whether it was given as one or as a plain array. */
export interface Track {
  column: Column;
  isPlain: boolean;
}

/** A number stands for the same value in every row. */
export type Tracks = { x?: Track; y: Track } & Partial<Record<string, Track | number>>;

/** Codes as places among the axis's categories, which other layers have added to. */
function onAxis(slice: Slice, own: Column, categories: readonly string[] | undefined): Slice {
  const isAsListed = (name: string, code: number): boolean => categories?.[code] === name;
  if (!own.categories || !categories || own.categories.every(isAsListed)) return slice;
  const places = new Map(categories.map((name, place) => [name, place]));
  const codes = own.categories.map((name) => places.get(name));
  return sliceOf(slice.values.map((code) => codes[code] ?? NaN));
}

/** A layer's columns as they are paired, worked out again only when one of them has changed. */
export class PairedColumns {
  readonly tracks: Tracks;

  readonly #where: string;
  readonly #align: Align | undefined;
  readonly #columns: (readonly [name: string, track: Track])[];
  #paired: { key: string; rows: Rows } | undefined;
  #placed: { key: string; from: Rows; rows: Rows } | undefined;

  constructor(where: string, tracks: Tracks, align?: Align) {
    this.tracks = tracks;
    this.#where = where;
    this.#align = align;
    this.#columns = Object.entries(tracks).flatMap(([name, track]) =>
      typeof track === 'object' ? [[name, track] as const] : [],
    );
  }

  get rows(): Rows {
    const key = this.#columns.map(([, { column }]) => column.version).join();
    if (this.#paired?.key !== key) this.#paired = { key, rows: this.#pair() };
    return this.#paired.rows;
  }

  /** The rows, with categories as their places on these axes. */
  rowsOn({ x, y }: Pick<ExtentContext, 'x' | 'y'>): Rows {
    const from = this.rows;
    if (!x.categories && !y.categories) return from;
    const key = JSON.stringify([x.categories, y.categories]);
    if (this.#placed?.key === key && this.#placed.from === from) return this.#placed.rows;
    const { tracks } = this;
    const rows = {
      ...from,
      x: from.x && tracks.x && onAxis(from.x, tracks.x.column, x.categories),
      y: onAxis(from.y, tracks.y.column, y.categories),
    };
    this.#placed = { key, from, rows };
    return rows;
  }

  /** The column that was given under a name, if one was. */
  column(name: string): Column | undefined {
    const track = this.tracks[name];
    return typeof track === 'object' ? track.column : undefined;
  }

  subscribe(listener: () => void): () => void {
    const stops = this.#columns.map(([, { column }]) => column.subscribe(listener));
    return () => stops.forEach((stop) => stop());
  }

  #pair(): Rows {
    const given = this.#columns.map(
      ([name, { column, isPlain }]) => [name, isPlain ? column.values : column] as const,
    );
    const { length, offset, starts, stretch } = pairRows(
      this.#where,
      Object.fromEntries(given),
      this.#align,
    );

    function cut(name: string, track: Track | number): Slice {
      if (typeof track === 'number') return sliceOf(new Float64Array(length).fill(track));
      const { column } = track;
      if (stretch && column.length !== length) return sliceOf(resample(column, length));
      const start = starts[name];
      return { column, start, values: column.values.subarray(start, start + length) };
    }
    const { x, y, ...others } = this.tracks;
    const extra = Object.entries(others).flatMap(([name, track]) =>
      track === undefined ? [] : [[name, cut(name, track)] as const],
    );
    return {
      length,
      firstRow: offset,
      x: x && cut('x', x),
      y: cut('y', y),
      extra: Object.fromEntries(extra),
    };
  }
}
