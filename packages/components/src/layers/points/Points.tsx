'use client';

import { checkChoice } from '@graticule/core/internal';
import { demand, isRange } from '../../axes/axis-options';
import { axisType, type Range } from '../../axes/scale';
import { type ColorMap, type ColorProps, ColorScheme } from '../../color/color-map';
import { MARKER_SHAPES, type MarkerShape } from '../../paint/marker-shapes';
import type { MarkerStyle } from '../../paint/painter';
import { extentOf } from '../series/extents';
import type { Rows, Slice } from '../series/rows';
import type { SeriesProps } from '../series/Series';
import { hitOf, quantityOf, seriesDrawing } from '../series/series-drawing';
import { type SeriesInputs, useSeries, useSeriesProps } from '../series/use-series';
import { type LayerData, useTrack } from '../series/use-track';
import { type Drawing, useBuiltLayer } from '../use-built-layer';
import type { Crowd } from './crowd';
import {
  checkMarker,
  isSolid,
  markerOf,
  type MarkerProps,
  paintMarkerSwatch,
} from './marker-props';
import { type Placement, placePoints, spaceOut } from './place-points';

/** The least distance between markers, in their size. */
const SPACINGS = { all: 0, high: 1.5, medium: 3.5, low: 8 };

/** The props of `Points`. */
export interface PointsProps extends SeriesProps, MarkerProps, ColorProps {
  /** Values, or categories, that are shown as colours. */
  colorBy?: LayerData;
  /** Values that are shown as the markers' areas. */
  sizeBy?: LayerData;
  /** The diameters for the least and the greatest of `sizeBy`. Default `[3, 18]`. */
  sizeRange?: Range;
  /** Categories, or whole numbers from 0, that choose among `shapes`. */
  shapeBy?: LayerData;
  /** Default: circle, triangle, square, diamond and so on. */
  shapes?: readonly MarkerShape[];
  /** Thins the markers so that they stand apart, as along a dense curve. Default `all`. */
  density?: keyof typeof SPACINGS;
}

type Inputs = SeriesInputs<PointsProps>;

const NAMES = { color: 'colour', size: 'size', shape: 'shape' };
const SIZE_RANGE: Range = [3, 18];

function checkPoints({
  density = 'all',
  shapes = MARKER_SHAPES,
  sizeRange = SIZE_RANGE,
  ...props
}: Inputs): void {
  checkMarker('Points', props);
  checkChoice('Points', 'density', density, Object.keys(SPACINGS));
  for (const shape of shapes) checkChoice('Points', 'shapes', shape, MARKER_SHAPES);
  const areSizes = isRange(sizeRange) && sizeRange.every((size) => size >= 0);
  demand(areSizes, 'Points: sizeRange', sizeRange, 'two diameters, such as [3, 18]');
}

/** The area is linear in the value. A point with none is not drawn. */
function sizesOf(slice: Slice, indices: Int32Array, [least, greatest]: Range): Float64Array {
  const [min, max] = extentOf(slice, { floor: -Infinity }).range ?? [0, 0];
  return Float64Array.from(indices, (index) => {
    const value = slice.values[index];
    const share = min < max ? (value / 2 - min / 2) / (max / 2 - min / 2) : 0.5;
    return Number.isFinite(value)
      ? Math.sqrt(least ** 2 + share * (greatest ** 2 - least ** 2))
      : 0;
  });
}

/** What differs from marker to marker. */
function variationsOf(
  { extra }: Rows,
  placed: Placement,
  map: ColorMap | undefined,
  inputs: Inputs,
): Partial<MarkerStyle> {
  const { indices, counts } = placed;
  const { shapes = MARKER_SHAPES.slice(0, -1), sizeRange = SIZE_RANGE, opacity = 1 } = inputs;
  const { color, size, shape } = extra;
  const shapeOf = (code: number): MarkerShape =>
    shapes.at((Math.abs(Math.round(code)) || 0) % shapes.length) ?? 'circle';
  return {
    colors: color && map && Array.from(indices, (index) => map.colorOf(color.values[index])),
    sizes: size && sizesOf(size, indices, sizeRange),
    shapes: shape && Array.from(indices, (index) => shapeOf(shape.values[index])),
    opacities: counts && Float32Array.from(counts, (count) => 1 - (1 - opacity) ** count),
  };
}

export function drawPoints(inputs: Inputs): Drawing {
  const { columns, label, density = 'all', sizeRange = SIZE_RANGE } = inputs;
  if (!columns) return undefined;
  checkPoints(inputs);
  const series = seriesDrawing(columns, { label, names: NAMES, isCutInY: true });
  const colorColumn = columns.column('color');
  const scheme = colorColumn && new ColorScheme('Points', inputs, quantityOf(colorColumn));
  const styleFor = (color: string): MarkerStyle =>
    markerOf(inputs, color, label ?? series.defaultLabel());
  let last: { crowd: Crowd | undefined; rows: Rows } | undefined;

  function mapOf({ extra }: Rows): ColorMap | undefined {
    return extra.color && scheme?.over(extentOf(extra.color, axisType(scheme.type)));
  }

  return {
    ...series,
    paint(context) {
      const rows = columns.rowsOn(context);
      const style = styleFor(context.color);
      const sizes = rows.extra.size?.values;
      const largestSize = sizes ? Math.max(...sizeRange) : style.size;
      const isUniform = Object.keys(rows.extra).length === 0;
      const look = {
        largestSize,
        sizes,
        isUniform,
        isSolid: isSolid(style),
        isTranslucent: (style.opacity ?? 1) < 1,
      };
      const all = placePoints(rows, context, look, last?.crowd);
      const placed = density === 'all' ? all : spaceOut(all, SPACINGS[density] * largestSize);
      last = { crowd: all.crowd, rows };
      context.painter.markers(placed.points, {
        ...style,
        ...variationsOf(rows, placed, mapOf(rows), inputs),
      });
    },
    paintSwatch(painter, box, color) {
      paintMarkerSwatch(painter, box, styleFor(scheme?.colors[scheme.count >> 1] ?? color));
    },
    colorBar() {
      const map = mapOf(columns.rows);
      return map && scheme?.barFor(map);
    },
    nearest(target, view) {
      if (last?.crowd?.frame !== view.frame || last.rows !== columns.rowsOn(view))
        return series.nearest(target, view);
      return hitOf(columns, last.crowd.nearest(last.rows, target, view), view, NAMES);
    },
  };
}

/** A marker at each point. Its colour, size and shape can each come from a column. */
export function Points({ colorBy, sizeBy, shapeBy, ...props }: PointsProps): null {
  const extras = {
    color: useTrack(colorBy),
    size: useTrack(sizeBy, true),
    shape: useTrack(shapeBy),
  };
  useBuiltLayer(drawPoints, useSeries('Points', useSeriesProps(props), extras));
  return null;
}
