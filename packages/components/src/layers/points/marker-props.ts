import { checkChoice, checkPositive } from '@graticule/core/internal';
import { MARKER_SHAPES, type MarkerShape } from '../../paint/marker-shapes';
import type { Box, MarkerStyle, Painter } from '../../paint/painter';
import { withoutMarkup } from '../../text/tex';
import { checkStyle, type FillProps } from '../styles';

/** The props of whatever is drawn as markers. */
export interface MarkerProps extends Omit<FillProps, 'hatch' | 'dash'> {
  /** A marker's diameter, in CSS pixels. Default 5. */
  size?: number;
  /** Default `circle`. */
  shape?: MarkerShape;
  /** What the shape `letter` writes. Default: the label's first character. */
  letter?: string;
}

const LEGEND_SIZES = { least: 5, greatest: 11 };
const SOLID_SHAPES: readonly MarkerShape[] = ['circle', 'square', 'diamond', 'pentagon', 'hexagon'];

export function checkMarker(where: string, props: MarkerProps): void {
  checkStyle(where, props);
  checkPositive(where, 'size', props.size ?? 1);
  checkChoice(where, 'shape', props.shape ?? 'circle', MARKER_SHAPES);
}

export function markerOf(props: MarkerProps, color: string, label = ''): MarkerStyle {
  const { size = 5, shape, fill, stroke, strokeWidth, opacity } = props;
  const letter = props.letter ?? Array.from(withoutMarkup(label)).at(0);
  const style = { color, size, shape, strokeWidth, opacity, letter };
  return stroke === 'none' ? { ...style, color: fill ?? color } : { ...style, fill, stroke };
}

export function isSolid({ shape = 'circle', fill, stroke, opacity = 1 }: MarkerStyle): boolean {
  return SOLID_SHAPES.includes(shape) && (fill ?? stroke) === undefined && opacity === 1;
}

export function paintMarkerSwatch(
  painter: Painter,
  { left, top, width, height }: Box,
  style: MarkerStyle,
): void {
  const size = Math.max(LEGEND_SIZES.least, Math.min(LEGEND_SIZES.greatest, style.size));
  const opacity = Math.max(0.6, style.opacity ?? 1);
  painter.markers([left + width / 2, top + height / 2], { ...style, size, opacity });
}
