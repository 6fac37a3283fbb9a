import type { BoxStats } from '@graticule/core';
import { clampedPixel } from '../../axes/scale';
import type { PaintContext } from '../../plot/layer';
import type { Figure } from '../distributions/groups';
import { markerOf, type MarkerProps } from '../points/marker-props';
import { OVERSHOOT } from '../series/envelope';
import { fillingOf, type FillProps, strokeOf, type StrokeProps } from '../styles';

type Part<Style> = (Style & { color?: string }) | false;

/** Each part's own style, or `false` to leave it out. */
export interface BoxParts {
  box?: Part<FillProps>;
  /** A line; or with a `shape`, a marker. */
  median?: Part<StrokeProps & Pick<MarkerProps, 'shape' | 'size' | 'fill'>>;
  whiskers?: Part<StrokeProps>;
  caps?: Part<StrokeProps>;
  mean?: Part<MarkerProps>;
  outliers?: Part<MarkerProps>;
}

/** What `boxStats` gives. Only the five numbers are needed. */
export type ReadyBox = Pick<BoxStats, 'low' | 'q1' | 'median' | 'q3' | 'high'> &
  Partial<Pick<BoxStats, 'count' | 'mean' | 'notch'>> & { outliers?: ArrayLike<number> };

export interface BoxStyle extends FillProps {
  /** Marks the mean. */
  mean?: boolean;
  /** Narrows the box over the median's confidence interval, ±1.58 IQR/√n. */
  notch?: boolean;
  /** A style for each part of the box, or `false` to hide it. */
  parts?: BoxParts;
}

export const BOX_OPACITY = 0.25;
const WIDTH = 1.25;
/** Of the box's width. */
const NOTCH_WIDTH = 0.55;
const CAP_WIDTH = 0.5;

/** One marker to a pixel, however many outliers fall there. */
function outlierPoints(
  outliers: ArrayLike<number>,
  centre: number,
  { y, pixelRatio }: PaintContext,
): number[] {
  const pixels = new Map<number, number>();
  for (let i = 0; i < outliers.length; i++) {
    const pixel = clampedPixel(y, outliers[i], 2 * OVERSHOOT);
    pixels.set(Math.floor(pixel * pixelRatio), pixel);
  }
  return [...pixels.values()].flatMap((pixel) => [centre, pixel]);
}

function paintBox(
  stats: ReadyBox,
  style: BoxStyle,
  context: PaintContext,
  centre: number,
  half: number,
): void {
  const { painter, color, y } = context;
  const { box = {}, median = {}, whiskers = {}, caps = {}, outliers = {} } = style.parts ?? {};
  const mean = style.parts?.mean ?? (style.mean ? {} : false);
  const at = (value: number): number => clampedPixel(y, value, OVERSHOOT);
  const line = (points: number[], part: Part<StrokeProps>, width = WIDTH): void => {
    if (part)
      painter.polyline(
        points,
        strokeOf({ strokeWidth: style.strokeWidth, ...part }, part.color ?? color, width),
      );
  };
  const across = (value: number, reach: number): number[] => [
    centre - reach,
    at(value),
    centre + reach,
    at(value),
    NaN,
    NaN,
  ];
  const notch = style.notch ? (stats.notch ?? 0) : 0;
  const waist = notch > 0 ? NOTCH_WIDTH * half : half;

  if (box) {
    const side = [
      [half, stats.q1],
      [half, stats.median - notch],
      [waist, stats.median],
      [half, stats.median + notch],
      [half, stats.q3],
    ];
    const left = side.flatMap(([reach, value]) => [centre - reach, at(value)]);
    const right = side.reverse().flatMap(([reach, value]) => [centre + reach, at(value)]);
    const corners = [...left, ...right, left[0], left[1]];
    const { inside, outline } = fillingOf(
      { strokeWidth: WIDTH, ...style, ...box },
      box.color ?? color,
      BOX_OPACITY,
    );
    if (inside) painter.polygon(corners, inside);
    if (outline) painter.polyline(corners, outline);
  }
  // A box of wide quantiles can reach past a whisker's end.
  const [low, high] = [Math.min(stats.low, stats.q1), Math.max(stats.high, stats.q3)];
  line(
    [centre, at(low), centre, at(stats.q1), NaN, NaN, centre, at(stats.q3), centre, at(high)],
    whiskers,
  );
  line(
    [...across(low, CAP_WIDTH * half), ...across(high, CAP_WIDTH * half)],
    whiskers && caps && { ...whiskers, dash: 'solid', ...caps },
  );
  if (median && median.shape)
    painter.markers(
      [centre, at(stats.median)],
      markerOf({ size: 6, ...median }, median.color ?? color),
    );
  else line(across(stats.median, waist), median, 2 * WIDTH);

  if (mean && stats.mean !== undefined) {
    painter.markers(
      [centre, at(stats.mean)],
      markerOf({ shape: 'diamond', size: 6, fill: 'background', ...mean }, mean.color ?? color),
    );
  }
  if (outliers) {
    const marker = markerOf({ fill: 'none', strokeWidth: 1, ...outliers }, outliers.color ?? color);
    painter.markers(outlierPoints(stats.outliers ?? [], centre, context), marker);
  }
}

export function boxFigure(stats: ReadyBox, style: BoxStyle): Figure {
  const { low, q1, median, q3, high, mean = NaN, count = NaN, outliers = [] } = stats;
  const notch = style.notch ? (stats.notch ?? 0) : 0;
  const shown = style.parts?.outliers === false ? [] : Array.from(outliers);
  return {
    values: [
      low,
      q1,
      median - notch,
      median,
      median + notch,
      q3,
      high,
      style.mean ? mean : NaN,
    ].concat(shown),
    facts: {
      median,
      'upper whisker': high,
      'box top': q3,
      'box bottom': q1,
      'lower whisker': low,
      mean,
      count,
    },
    paint: (context, centre, half) =>
      Number.isNaN(median) || paintBox(stats, style, context, centre, half),
  };
}
