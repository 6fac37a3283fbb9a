import {
  type Contour,
  type ContourBand,
  contourBands,
  type ContourLevels,
  contourLevels,
  contours,
  type FullGrid,
} from '@graticule/core';
import { checkChoice, checkPositive } from '@graticule/core/internal';
import { formatNumber } from '../../axes/format-value';
import type { ColorMap } from '../../color/color-map';
import type { Dash } from '../../paint/dash';
import type { Box, Painter } from '../../paint/painter';
import { packColor } from '../../paint/scratch-canvas';
import type { Scale } from '../../axes/scale';
import type { Quantity } from '../../plot/layer';
import { Memo } from '../memo';
import { cellsOf } from '../image/cells';
import { imageDrawing, type ImageProps } from '../image/image-drawing';
import { paintLineSwatch } from '../styles';
import type { Drawing } from '../use-built-layer';
import { paintBand, paintContours, type StyledContour } from './paint-contours';

export interface ContourProps extends ImageProps {
  /** A colour for each cell, for each of the `bands` between the levels, or `false` for contours alone. Default `true`. */
  image?: boolean | 'bands';
  /** The levels, how many, or `{ count, scale, range }`. Default: none over an image, and otherwise 8. */
  levels?: ContourLevels;
  /** `false` leaves out the lines between bands. */
  lines?: boolean;
  /** Colours the lines from the palette: by their place in the order of levels, or by their value. */
  levelColorBy?: 'index' | 'value';
  /** The colours of single levels, whatever the others have. */
  levelColors?: readonly { level: number; color: string }[];
  /** In CSS pixels: one for all, or those of the lowest and the highest level. Default 1. */
  strokeWidth?: number | readonly [lowest: number, highest: number];
  /** The dashes of the contour lines. */
  dash?: Dash;
  /** Writes each level along its lines, with your own function if you give one. */
  levelLabels?: boolean | ((level: number) => string);
}

const USUAL_LEVELS = 8;
/** A level is the same as one that is listed to six digits. */
const SAME_LEVEL = 1e-5;

/** Black or white, whichever stands out from a colour. */
function against(color: string): string {
  const ink = packColor(color);
  const brightness =
    0.3 * (ink & 0xff) + 0.59 * ((ink >>> 8) & 0xff) + 0.11 * ((ink >>> 16) & 0xff);
  return brightness > 120 || ink >>> 24 < 128 ? '#000000' : '#ffffff';
}

/** The fewest digits, three at least, that tell the levels apart. */
function levelText(level: number, levels: readonly number[]): string {
  const areDistinct = (digits: number): boolean =>
    new Set(levels.map((each) => each.toPrecision(digits))).size === levels.length;
  return formatNumber(level, [3, 4, 6, 9].find(areDistinct) ?? 15);
}

/** A band has the colour of its middle, as far as it lies within the colour range. */
function bandColor({ low, high }: Pick<ContourBand, 'low' | 'high'>, map: ColorMap): string {
  const [from, to] = [Math.max(low, map.range[0]), Math.min(high, map.range[1])];
  if (from < to) return map.colorOf(map.between(from, to));
  return map.colorOf(high <= map.range[0] ? -Infinity : Infinity);
}

function paintBandBar(
  painter: Painter,
  box: Box,
  scale: Scale,
  levels: readonly number[],
  map: ColorMap,
): void {
  const [min, max] = scale.range;
  const bounds = [min, ...levels.filter((level) => level > min && level < max), max];
  bounds.slice(1).forEach((high, band) => {
    const [from, to] = [bounds[band], high]
      .map((value) => Math.round(scale.toPixel(value)))
      .sort((a, b) => a - b);
    const part =
      box.width > box.height
        ? [from, box.top, to - from, box.height]
        : [box.left, from, box.width, to - from];
    painter.rectangles(part, { color: bandColor({ low: bounds[band], high }, map) });
  });
}

/** An image, its contours or both. The contours are traced once, in data, and only placed anew in a zoom. */
export function contourDrawing(
  where: string,
  grid: FullGrid,
  quantity: Quantity,
  props: ContourProps & { color?: string },
): NonNullable<Drawing> {
  const {
    image = true,
    lines = true,
    levelColorBy,
    levelColors = [],
    strokeWidth = 1,
    levelLabels,
    dash,
    opacity = 1,
  } = props;
  const [thinnest, thickest] =
    typeof strokeWidth === 'number' ? [strokeWidth, strokeWidth] : strokeWidth;
  for (const width of [thinnest, thickest]) checkPositive(where, 'strokeWidth', width);
  if (typeof image !== 'boolean') checkChoice(where, 'image', image, ['bands']);
  if (levelColorBy) checkChoice(where, 'levelColorBy', levelColorBy, ['index', 'value']);
  const { drawing, scheme, map } = imageDrawing(where, cellsOf(grid), quantity, props);
  const memos = {
    levels: new Memo<number[]>(),
    lines: new Memo<Contour[]>(),
    bands: new Memo<ContourBand[]>(),
  };

  function chooseLevels(): number[] {
    const { levels: wished = image === true ? [] : USUAL_LEVELS } = props;
    const scale = scheme.type.kind === 'log' ? 'log' : 'linear';
    const chosen = contourLevels(
      grid,
      typeof wished === 'number' ? { count: wished, scale } : wished,
    );
    return [...new Set(chosen)].sort((a, b) => a - b);
  }
  const levels = (): number[] => memos.levels.get([], chooseLevels);

  function styled(contour: Contour, index: number, layerColor: string): StyledContour {
    const { level } = contour;
    const share = levels().length > 1 ? index / (levels().length - 1) : 0.5;
    const byRule = {
      index: scheme.colors[Math.round(share * (scheme.count - 1))],
      value: map().colorOf(level),
    };
    const plain = image && props.color === undefined ? against(byRule.value) : layerColor;
    const own = levelColors.find(
      (each) => Math.abs(each.level - level) <= SAME_LEVEL * Math.abs(level),
    );
    const color = own?.color ?? (levelColorBy ? byRule[levelColorBy] : plain);
    const text =
      typeof levelLabels === 'function' ? levelLabels(level) : levelText(level, levels());
    return {
      ...contour,
      stroke: { color, dash, width: thinnest + share * (thickest - thinnest) },
      text: levelLabels ? text : undefined,
    };
  }

  return {
    ...drawing,
    paint(context) {
      if (image === true) drawing.paint(context);
      const bands =
        image === 'bands' ? memos.bands.get([], () => contourBands(grid, levels())) : [];
      for (const band of bands) paintBand(band, bandColor(band, map()), opacity, context);
      if (!lines || levels().length === 0) return;
      const traced = memos.lines.get([], () => contours(grid, levels()));
      paintContours(
        traced.map((contour, index) => styled(contour, index, context.color)),
        context,
      );
    },
    paintSwatch(painter, box, color) {
      if (image || levelColorBy) drawing.paintSwatch?.(painter, box, color);
      else paintLineSwatch(painter, box, { color, dash, width: thinnest });
    },
    colorBar() {
      const bar = image || levelColorBy === 'value' ? drawing.colorBar?.() : undefined;
      if (!bar || image !== 'bands') return bar;
      return {
        ...bar,
        paint: (painter, box, scale) => paintBandBar(painter, box, scale, levels(), map()),
      };
    },
  };
}
