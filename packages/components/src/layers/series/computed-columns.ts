import { Column, type ColumnOptions } from '@graticule/core';
import { PairedColumns, type Track, type Tracks } from './paired-columns';

export function trackOf(values: Float64Array, options: ColumnOptions = {}): Track {
  return { column: new Column(values, { ...options, copy: false }), isPlain: true };
}

/** Columns that a layer has computed, as another layer's drawing takes them. */
export function computedColumns(tracks: Tracks): PairedColumns {
  return new PairedColumns('A layer', tracks);
}

/** All that a computed column keeps of the one that it stands for. */
export function describing(column: Column | undefined): ColumnOptions {
  return {
    name: column?.name,
    unit: column?.unit,
    kind: column?.kind,
    categories: column?.categories,
  };
}
