import { Column, median } from '@graticule/core';
import { checkChoice } from '@graticule/core/internal';
import { demand } from '../../axes/axis-options';
import { axisType, type AxisType, rangeBetween, type Scale } from '../../axes/scale';
import { type ColorMap, type ColorProps, ColorScheme } from '../../color/color-map';
import { packColor } from '../../paint/scratch-canvas';
import type { Extent, Hit, LayerView, Quantity, Target } from '../../plot/layer';
import { Memo } from '../memo';
import { extentOf } from '../series/extents';
import { sliceOf } from '../series/rows';
import type { Drawing } from '../use-built-layer';
import { cellPlace, type Cells } from './cells';
import { Reductions } from './reduction';
import { paintCells } from './render-cells';

export interface ImageProps extends ColorProps {
  /** Which of the samples in a pixel it shows: the farthest from the image's median (the default), the greatest or the least. */
  reduce?: 'extreme' | 'max' | 'min';
  /** From 0 to 1. */
  opacity?: number;
}

/** The crosshair prefers a point of another layer within this many pixels. */
const DEFERENCE = 10;
const SWATCH_STEPS = 5;

function edgeExtent(edges: Float64Array, axis: AxisType): Extent {
  const range = edges.length > 1 ? extentOf(sliceOf(edges), axis).range : undefined;
  const isHidden = (edge: number, cell: number): boolean =>
    Math.max(edge, edges[cell]) <= axis.floor;
  return { range, isFlush: true, omitted: edges.subarray(1).filter(isHidden).length };
}

/** The cells [from, to) that lie between two values. */
function cellsBetween(edges: Float64Array, ends: readonly number[]): [from: number, to: number] {
  const places = ends.map((value) => cellPlace(edges, value));
  return [
    Math.max(0, Math.floor(Math.min(...places))),
    Math.min(edges.length - 1, Math.floor(Math.max(...places)) + 1),
  ];
}

function middleOf(edges: Float64Array, cell: number): number {
  // Rounded, since the middle of two edges is seldom exactly the sample's place.
  const [middle, size] = [
    edges[cell] / 2 + edges[cell + 1] / 2,
    Math.abs(edges[cell + 1] - edges[cell]),
  ];
  return Math.abs(middle) < 1e-9 * size ? 0 : Number(middle.toPrecision(15));
}

/** The cell under the pointer; of several in that pixel, the one that it shows. */
function cellAt(
  cells: Cells,
  reference: number,
  { x, y }: Target,
  view: LayerView,
): [ix: number, iy: number] | undefined {
  if (x === undefined || y === undefined) return undefined;
  function near(edges: Float64Array, scale: Scale, pixel: number): [number, number] {
    const wide = cellsBetween(edges, rangeBetween(scale, pixel - 1, pixel + 1));
    return wide[1] - wide[0] > 2 ? wide : cellsBetween(edges, [scale.fromPixel(pixel)]);
  }
  const [[left, right], [bottom, top]] = [
    near(cells.xEdges, view.x, x),
    near(cells.yEdges, view.y, y),
  ];
  let best: [number, number] | undefined =
    left < right && bottom < top ? [left, bottom] : undefined;
  let farthest = -1;
  for (let iy = bottom; iy < top; iy++) {
    for (let ix = left; ix < right; ix++) {
      const away = Math.abs(cells.values[iy * cells.width + ix] - reference);
      if (away > farthest) [best, farthest] = [[ix, iy], away];
    }
  }
  return best;
}

function tableOf(
  { values, width, xEdges, yEdges }: Cells,
  quantity: Quantity,
  view: LayerView | undefined,
): Column[] {
  const [left, right] = view ? cellsBetween(xEdges, view.x.range) : [0, width];
  const [bottom, top] = view ? cellsBetween(yEdges, view.y.range) : [0, yEdges.length - 1];
  const across = Math.max(0, right - left);
  const each = (valueAt: (ix: number, iy: number) => number): Float64Array =>
    new Float64Array(across * Math.max(0, top - bottom)).map((_, i) =>
      valueAt(left + (i % across), bottom + Math.floor(i / across)),
    );
  const [xs, ys] = [xEdges, yEdges].map((edges) =>
    edges.subarray(1).map((_, cell) => middleOf(edges, cell)),
  );
  return [
    new Column(
      each((ix) => xs[ix]),
      { name: 'x', copy: false },
    ),
    new Column(
      each((_, iy) => ys[iy]),
      { name: 'y', copy: false },
    ),
    new Column(
      each((ix, iy) => values[iy * width + ix]),
      { name: quantity.label || 'z', unit: quantity.unit, copy: false },
    ),
  ];
}

function inksOf({ colors }: ColorScheme, opacity: number): Int32Array {
  return Int32Array.from(colors, (color) => {
    const ink = packColor(color);
    return (ink & 0xffffff) | (Math.round((ink >>> 24) * opacity) << 24);
  });
}

/** A colour map of cells, with the scheme and the map that it uses. Nothing is computed before a paint asks. */
export function imageDrawing(
  where: string,
  cells: Cells,
  quantity: Quantity,
  props: ImageProps,
): { drawing: NonNullable<Drawing>; scheme: ColorScheme; map: () => ColorMap } {
  const { reduce = 'extreme', opacity = 1, colorAxis } = props;
  checkChoice(where, 'reduce', reduce, ['extreme', 'max', 'min']);
  demand(opacity >= 0 && opacity <= 1, `${where}: opacity`, opacity, 'from 0 to 1');
  const scheme = new ColorScheme(where, props, quantity);
  const names = {
    label: colorAxis?.label ?? quantity.label,
    unit: colorAxis?.unit ?? quantity.unit,
  };
  const memo = new Memo<{ map: ColorMap; reductions: Reductions }>();
  let inks: Int32Array | undefined;

  const prepared = (): { map: ColorMap; reductions: Reductions } =>
    memo.get([], () => {
      const slice = sliceOf(cells.values);
      const { range = [0, 0], sample = () => [] } = extentOf(slice, { floor: -Infinity });
      const references = { extreme: median(sample()) || 0, max: range[0], min: range[1] };
      const map = scheme.over(extentOf(slice, axisType(scheme.type)));
      return { map, reductions: new Reductions(cells, references[reduce]) };
    });
  const map = (): ColorMap => prepared().map;

  function nearest(target: Target, view: LayerView): Hit | undefined {
    const cell = cellAt(cells, prepared().reductions.reference, target, view);
    if (!cell) return undefined;
    const [ix, iy] = cell;
    const [x, y] = [middleOf(cells.xEdges, ix), middleOf(cells.yEdges, iy)];
    const values = [
      { label: names.label || 'z', value: cells.values[iy * cells.width + ix], unit: names.unit },
    ];
    const pixel = { x: target.x ?? NaN, y: target.y ?? NaN };
    return { x, y, index: iy * cells.width + ix, values, distance: DEFERENCE, pixel };
  }

  const drawing: Drawing = {
    xExtent: ({ x }) => edgeExtent(cells.xEdges, x),
    yExtent: ({ y }) => edgeExtent(cells.yEdges, y),
    paint(context) {
      if (cells.values.length === 0) return;
      inks ??= inksOf(scheme, opacity);
      paintCells(cells, prepared().reductions, map(), inks, context);
    },
    paintSwatch(painter, { left, top, width, height }) {
      for (let step = 0; step < SWATCH_STEPS; step++) {
        const color = scheme.colors[Math.round((step * (scheme.count - 1)) / (SWATCH_STEPS - 1))];
        const from = (step * width) / SWATCH_STEPS;
        painter.rectangles([left + from, top + height / 4, width - from, height / 2], { color });
      }
    },
    colorBar: () => scheme.barFor(map()),
    nearest,
    data: (view) => tableOf(cells, names, view),
    summary: () =>
      `an image of ${cells.width} by ${cells.height}, coloured from ${map()
        .range.map((end) => end.toPrecision(4))
        .join(' to ')}`,
  };
  return { drawing, scheme, map };
}
