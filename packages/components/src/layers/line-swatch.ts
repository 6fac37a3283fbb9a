import type { Box, Painter, StrokeStyle } from '../paint/painter';

/** A line's sample in the legend; never so thin that its colour is hard to tell. */
export function paintLineSwatch(
  painter: Painter,
  { left, top, width, height }: Box,
  style: StrokeStyle,
): void {
  const middle = top + height / 2;
  painter.polyline([left, middle, left + width, middle], {
    ...style,
    width: Math.max(2, style.width),
  });
}
