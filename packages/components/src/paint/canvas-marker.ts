import { cssFont } from '../text/measure';
import { MIDDLE_TO_BASELINE } from '../text/rich-text';
import { LETTER_SIZE, type Marker, traceFigure } from './marker-shapes';
import type { Context2D } from './scratch-canvas';

/** Draws the parts for which the marker has a colour, in the context's own fill and stroke. */
export function drawMarker(
  context: Context2D,
  marker: Marker,
  x: number,
  y: number,
  fontFamily: string,
): void {
  if (marker.shape === 'letter') {
    const fontSize = LETTER_SIZE * marker.size;
    context.font = cssFont({}, fontSize, fontFamily);
    context.textAlign = 'center';
    context.fillText(marker.letter, x, y + MIDDLE_TO_BASELINE * fontSize);
    return;
  }
  context.beginPath();
  if (marker.shape === 'circle') context.arc(x, y, marker.size / 2, 0, 2 * Math.PI);
  else traceFigure(context, marker, x, y);
  if (marker.fill !== undefined) context.fill();
  if (marker.stroke === undefined) return;
  context.lineWidth = marker.strokeWidth;
  context.lineJoin = 'round';
  context.stroke();
}
