import { derivedDrawing, type Spacing } from '../derived-drawing';
import type { PairedColumns } from '../series/paired-columns';
import { seriesDrawing } from '../series/series-drawing';
import type { Drawing } from '../use-built-layer';

/** An image that is computed from a cloud of points. What a log axis leaves out is counted in points. */
export function cloudDrawing(
  columns: PairedColumns,
  build: (spacing: Spacing) => Drawing,
): Drawing {
  const points = seriesDrawing(columns, {});
  const { quantities, subscribe } = points;
  const image = derivedDrawing(() => columns.rows, build, { quantities, subscribe });
  return {
    ...image,
    xExtent: (context) => ({
      range: undefined,
      ...image.xExtent?.(context),
      omitted: points.xExtent(context).omitted,
    }),
    yExtent: (context) => ({
      range: undefined,
      ...image.yExtent?.(context),
      omitted: points.yExtent(context).omitted,
    }),
    neighbor: undefined,
  };
}
