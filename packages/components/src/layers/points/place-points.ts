import type { PaintContext } from '../../plot/layer';
import { indicesWithin, type Rows, xAt } from '../rows';

/** With fewer points than this, finding those that coincide costs more than painting them. */
const LEAST_THINNED = 2000;

/** The pixels of the points whose markers reach into the frame; of a crowd, one to a device pixel. */
export function placePoints(
  rows: Rows,
  { x, y, frame, pixelRatio }: PaintContext,
  size: number,
): number[] {
  const left = frame.left - size / 2;
  const top = frame.top - size / 2;
  const columns = Math.ceil((frame.width + size) * pixelRatio);
  const lines = Math.ceil((frame.height + size) * pixelRatio);
  const [from, to] = indicesWithin(rows, x.fromPixel(left), x.fromPixel(left + frame.width + size));
  const isTaken = to - from >= LEAST_THINNED ? new Uint8Array(columns * lines) : undefined;

  const points: number[] = [];
  for (let index = from; index < to; index++) {
    const pixelX = x.toPixel(xAt(rows, index));
    const pixelY = y.toPixel(rows.y.values[index]);
    const column = Math.floor((pixelX - left) * pixelRatio);
    const line = Math.floor((pixelY - top) * pixelRatio);
    if (!(column >= 0 && column < columns && line >= 0 && line < lines)) continue;
    if (isTaken?.[line * columns + column]) continue;
    if (isTaken) isTaken[line * columns + column] = 1;
    points.push(pixelX, pixelY);
  }
  return points;
}
