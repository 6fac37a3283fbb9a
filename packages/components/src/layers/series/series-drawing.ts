import { Column } from '@graticule/core';
import type { Range } from '../../axes/scale';
import type { DataPoint, ExtentContext, Hit, LayerView, Quantity } from '../../plot/layer';
import type { Drawing } from '../use-built-layer';
import { xExtentOf, yExtentOf } from './extents';
import { distanceTo, type NearRow, nearestRow } from './nearest';
import type { PairedColumns } from './paired-columns';
import { indicesWithin, type Rows, xAt, xValuesOf } from './rows';

/** What the crosshair and a file call each of a layer's extra columns, where it has no name. */
export type ExtraNames = Readonly<Record<string, string>>;

export function quantityOf(column: Column | undefined): Quantity {
  if (!column) return {};
  const { name: label, unit, kind, categories } = column;
  return { label, unit, categories, scale: kind === 'time' ? kind : undefined };
}

function extrasAt(columns: PairedColumns, index: number, names: ExtraNames): DataPoint['values'] {
  return Object.entries(names).flatMap(([key, otherwise]) => {
    const value = columns.rows.extra[key]?.values[index];
    const { name = '', unit, categories } = columns.column(key) ?? {};
    return value === undefined
      ? []
      : { label: name || otherwise, value: categories?.[value] ?? value, unit };
  });
}

export function hitOf(
  columns: PairedColumns,
  near: NearRow | undefined,
  view: LayerView,
  names: ExtraNames = {},
): Hit | undefined {
  if (!near) return undefined;
  const rows = columns.rowsOn(view);
  const { index } = near;
  return {
    ...near,
    x: xAt(rows, index),
    y: rows.y.values[index],
    values: extrasAt(columns, index, names),
  };
}

function indicesInView(rows: Rows, { x, y }: LayerView, isCutInY: boolean): number[] {
  const isWithin = (value: number, [min, max]: Range): boolean => value >= min && value <= max;
  const [from, to] = indicesWithin(rows, ...x.range);
  const indices: number[] = [];
  for (let index = from; index < to; index++) {
    const fitsY = !isCutInY || isWithin(rows.y.values[index], y.range);
    if (fitsY && isWithin(xAt(rows, index), x.range)) indices.push(index);
  }
  return indices;
}

interface SeriesOptions {
  label?: string;
  names?: ExtraNames;
  /** Whether a point above or below the frame is out of view, as a marker is. A line keeps such rows. */
  isCutInY?: boolean;
  /** Where the rows are drawn, if that may not be at their values. */
  placed?: (context: ExtentContext) => Rows;
}

function tableOf(
  columns: PairedColumns,
  view: LayerView | undefined,
  options: SeriesOptions,
): Column[] {
  const { rows } = columns;
  const kept = view && indicesInView(columns.rowsOn(view), view, options.isCutInY ?? false);
  const slices = { x: rows.x, y: rows.y, ...rows.extra } as Rows['extra'];
  const names = { x: 'x', y: 'y', ...options.names };
  return Object.entries(names).flatMap(([key, otherwise]) => {
    const all = key === 'x' ? xValuesOf(rows) : slices[key]?.values;
    if (!all) return [];
    const { name: own = '', unit, kind, categories } = columns.column(key) ?? {};
    const name = (key === 'y' && options.label) || own || otherwise;
    const values = kept ? Float64Array.from(kept, (index) => all[index]) : all;
    return new Column(values, { name, unit, kind, categories, copy: false });
  });
}

/** All of a layer of y against x but its painting. */
export function seriesDrawing(
  columns: PairedColumns,
  options: SeriesOptions,
): Required<
  Omit<
    NonNullable<Drawing>,
    'paint' | 'paintSwatch' | 'colorBar' | 'isPending' | 'error' | 'group' | 'status'
  >
> {
  const { placed = (context: ExtentContext) => columns.rowsOn(context), names } = options;
  function hitAt(near: NearRow | undefined, view: LayerView): Hit | undefined {
    const hit = hitOf(columns, near, view, names);
    if (!near || !hit) return undefined;
    const rows = placed(view);
    const x = view.x.toPixel(xAt(rows, near.index));
    return { ...hit, pixel: { x, y: view.y.toPixel(rows.y.values[near.index]) } };
  }

  return {
    defaultLabel: () => columns.tracks.y.column.name,
    quantities: () => ({ x: quantityOf(columns.column('x')), y: quantityOf(columns.column('y')) }),
    xExtent: (context) => xExtentOf(placed(context), context.x),
    yExtent(context) {
      const rows = placed(context);
      return yExtentOf(rows, rows.y, context);
    },
    nearest: (target, view) => hitAt(nearestRow(placed(view), target, view), view),
    neighbor(start, direction, view) {
      const rows = placed(view);
      const [from, to] = indicesWithin(rows, ...view.x.range);
      for (let index = start + direction; index >= from && index < to; index += direction) {
        const distance = distanceTo(rows, index, { reach: 0 }, view);
        if (distance === 0) return hitAt({ index, distance }, view);
      }
      return undefined;
    },
    data: (view) => tableOf(columns, view, options),
    summary: () => `${columns.rows.length} ${columns.rows.length === 1 ? 'point' : 'points'}`,
    subscribe: (repaint) => columns.subscribe(repaint),
  };
}
