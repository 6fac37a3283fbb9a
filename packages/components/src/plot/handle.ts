import type { WriteTableOptions } from '@graticule/core';
import { exportCsv } from '../export/csv';
import { exportPng, type PngOptions } from '../export/png';
import { exportSvg } from '../export/svg';
import type { Point } from '../paint/painter';
import type { PlotController } from './controller';
import type { Entry } from './entry';
import type { Composition } from './layout/composition';
import type { LayerInfo } from './options';
import type { View } from './settings';

/** What a `Plot`'s `ref` gives. What returns no promise tells of the last paint. */
export interface PlotHandle {
  /** The plot as it is shown, as a self-contained SVG document. */
  toSVG(): Promise<string>;
  /** The plot as it is shown, as a picture. */
  toPNG(options?: PngOptions): Promise<Blob>;
  /** The data in view, with the layers' columns side by side. */
  toCSV(options?: WriteTableOptions): Promise<string>;
  /** Every layer, hidden ones too. */
  layers(): LayerInfo[];
  /** The range of every axis, also of those that follow the data. */
  view(): View;
  /** From data to CSS pixels from the plot's top left corner. */
  toPixel(point: Point, axis?: 'y' | 'y2'): Point;
  /** The inverse of `toPixel`. */
  fromPixel(pixel: Point, axis?: 'y' | 'y2'): Point;
}

export function describeLayer({ draft }: Composition, entry: Entry): LayerInfo {
  return {
    index: draft.allEntries.indexOf(entry),
    label: entry.label,
    color: entry.color,
    hidden: !draft.entries.includes(entry),
    data: () => entry.attempt((layer) => layer.data?.()) ?? [],
  };
}

export function makeHandle(plot: PlotController): PlotHandle {
  function convert(way: 'toPixel' | 'fromPixel', { x, y }: Point, axis: 'y' | 'y2' = 'y'): Point {
    const { scales } = plot.composition;
    return { x: scales.x[way](x), y: scales[axis]?.[way](y) ?? NaN };
  }
  return {
    toSVG: () => exportSvg(plot),
    toPNG: (options) => exportPng(plot, options),
    toCSV: (options) => exportCsv(plot, options),
    layers: () =>
      plot.composition.draft.allEntries.map((entry) => describeLayer(plot.composition, entry)),
    view() {
      const { x, y, y2 } = plot.composition.scales;
      return { x: x.range, y: y.range, ...(y2 && { y2: y2.range }) };
    },
    toPixel: (point, axis) => convert('toPixel', point, axis),
    fromPixel: (pixel, axis) => convert('fromPixel', pixel, axis),
  };
}
