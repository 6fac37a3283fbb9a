import { checkPositive } from '@graticule/core/internal';
import { demand } from '../axes/axis-options';
import type { Dash } from '../paint/dash';
import type { Hatch } from '../paint/hatch';
import type { Box, FillStyle, Painter, StrokeStyle } from '../paint/painter';
import { outlineOf } from '../paint/panel';

/** The props of whatever is drawn as a line. */
export interface StrokeProps {
  /** In CSS pixels. */
  strokeWidth?: number;
  /** `solid`, `dashed`, `dotted`, `dash-dot`, `dash-dot-dot`, or lengths such as `[6, 3]`. */
  dash?: Dash;
  /** From 0 to 1. */
  opacity?: number;
}

/** The props of whatever has an inside and an outline. */
export interface FillProps extends StrokeProps {
  /** The inside's colour, or `none`. Default: the layer's colour. */
  fill?: string;
  /** Fills with lines: `diagonal`, `antidiagonal`, `cross`, `horizontal`, `vertical` or `grid`. */
  hatch?: Hatch;
  /** The outline's colour, or `none`. With a `hatch`, a `fill` or a `strokeWidth` it is the layer's. */
  stroke?: string;
}

const SWATCH = { height: 11, inset: 3, thinnestLine: 2 };

export function checkStyle(where: string, { strokeWidth = 1, opacity = 1 }: StrokeProps): void {
  checkPositive(where, 'strokeWidth', strokeWidth);
  demand(opacity >= 0 && opacity <= 1, `${where}: opacity`, opacity, 'from 0 to 1');
}

export function strokeOf(props: StrokeProps, color: string, usualWidth: number): StrokeStyle {
  return {
    color,
    width: props.strokeWidth ?? usualWidth,
    dash: props.dash,
    opacity: props.opacity,
  };
}

export interface Filling {
  inside: FillStyle | undefined;
  outline: StrokeStyle | undefined;
}

/** The opacity is the inside's alone, so that an outline stays clear around a faint fill. */
export function fillingOf(props: FillProps, color: string, usualOpacity = 1): Filling {
  const { fill, hatch, stroke, strokeWidth, dash } = props;
  const opacity = props.opacity ?? (hatch ? 1 : usualOpacity);
  const hasOutline = stroke !== 'none' && (stroke ?? fill ?? hatch ?? strokeWidth) !== undefined;
  return {
    inside: fill === 'none' ? undefined : { color: fill ?? color, hatch, opacity },
    outline: hasOutline ? { color: stroke ?? color, width: strokeWidth ?? 1, dash } : undefined,
  };
}

/** `boxes` is left, top, width and height for each. */
export function paintBoxes(
  painter: Painter,
  boxes: readonly number[],
  { inside, outline }: Filling,
): void {
  if (inside) painter.rectangles(boxes, inside);
  if (!outline) return;
  const corners: number[] = [];
  for (let i = 0; i < boxes.length; i += 4) {
    const [left, top, width, height] = boxes.slice(i, i + 4);
    // On the middles of pixels, where a thin line is sharp.
    corners.push(...outlineOf({ left: left - 0.5, top: top - 0.5, width, height }), NaN, NaN);
  }
  painter.polyline(corners, outline);
}

export function paintFillSwatch(
  painter: Painter,
  { left, top, width, height }: Box,
  filling: Filling,
): void {
  const patchTop = Math.round(top + (height - SWATCH.height) / 2);
  paintBoxes(
    painter,
    [left + SWATCH.inset, patchTop, width - 2 * SWATCH.inset, SWATCH.height],
    filling,
  );
}

/** Never so thin that its colour is hard to tell, unless that would change its dashes. */
export function paintLineSwatch(
  painter: Painter,
  { left, top, width, height }: Box,
  style: StrokeStyle,
): void {
  const middle = top + height / 2;
  const thickness = style.dash ? style.width : Math.max(SWATCH.thinnestLine, style.width);
  painter.polyline([left, middle, left + width, middle], { ...style, width: thickness });
}
