import { type Align, Column, extremes, pairRows, resample } from '@graticule/core';
import { floorOf, type ScaleKind } from '../axes/scale';
import type { Extent } from '../plot/layer';
import { firstIndex, orderOf, type Rows, type Slice, xAt } from './rows';

/** A layer's column, and whether it was given as one or as a plain array. */
export interface Track {
  column: Column;
  isPlain: boolean;
}

/** x and y as they are paired, worked out again only when one of them has changed. */
export class Series {
  readonly #where: string;
  readonly #x: Track | undefined;
  readonly #y: Track;
  readonly #align: Align | undefined;
  #cache: { versions: string; rows: Rows } | undefined;

  constructor(where: string, x: Track | undefined, y: Track, align: Align | undefined) {
    this.#where = where;
    this.#x = x;
    this.#y = y;
    this.#align = align;
  }

  get rows(): Rows {
    const versions = [this.#x?.column.version, this.#y.column.version].join();
    if (this.#cache?.versions !== versions) this.#cache = { versions, rows: this.#pair() };
    return this.#cache.rows;
  }

  get name(): string {
    return this.#y.column.name;
  }

  subscribe(listener: () => void): () => void {
    const stopX = this.#x?.column.subscribe(listener);
    const stopY = this.#y.column.subscribe(listener);
    return () => {
      stopX?.();
      stopY();
    };
  }

  xExtent(scale: ScaleKind): Extent {
    const { rows } = this;
    const names = { label: this.#x?.column.name, unit: this.#x?.column.unit };
    if (rows.x && orderOf(rows) === 'unsorted')
      return { ...names, ...extentOf(rows.x, rows.length, scale) };

    const isAscending = orderOf(rows) === 'ascending';
    const edge = scale === 'log' ? firstIndex(rows, (x) => x > 0 === isAscending) : undefined;
    const from = isAscending ? (edge ?? 0) : 0;
    const to = isAscending ? rows.length : (edge ?? rows.length);
    const ends = [xAt(rows, from), xAt(rows, to - 1)];
    const range = from < to ? ([Math.min(...ends), Math.max(...ends)] as const) : undefined;
    return { ...names, range, omitted: rows.length - (to - from) };
  }

  yExtent(scale: ScaleKind): Extent {
    const { name, unit } = this.#y.column;
    return { label: name, unit, ...extentOf(this.rows.y, this.rows.length, scale) };
  }

  #pair(): Rows {
    const x = this.#x;
    const y = this.#y;
    const given = ({ column, isPlain }: Track): Column | Float64Array =>
      isPlain ? column.values : column;
    const inputs = { ...(x && { x: given(x) }), y: given(y) };
    const { length, offset, starts, stretch } = pairRows(this.#where, inputs, this.#align);

    function sliceOf({ column }: Track, start: number): Slice {
      const isAsGiven = !stretch || column.length === length;
      const paired = isAsGiven ? column : new Column(resample(column, length), { copy: false });
      return { column: paired, start, values: paired.values.subarray(start, start + length) };
    }
    return { length, firstRow: offset, x: x && sliceOf(x, starts.x), y: sliceOf(y, starts.y) };
  }
}

function extentOf({ column, start }: Slice, length: number, scale: ScaleKind): Extent {
  const { min, max, belowFloor } = extremes(column, start, start + length, floorOf(scale));
  return { range: min <= max ? [min, max] : undefined, omitted: belowFloor };
}
