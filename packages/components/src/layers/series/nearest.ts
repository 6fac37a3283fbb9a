import { extremes } from '@graticule/core';
import type { Scale } from '../../axes/scale';
import { isInside } from '../../plot/cursor/find';
import type { LayerView, Target } from '../../plot/layer';
import { orderOf, type Rows, type Slice, xAt } from './rows';

export interface NearRow {
  index: number;
  distance: number;
}

/** A run of rows this short is read through. */
const LEAF = 32;
/** A search ends with a point that no other can beat by more than this many pixels. */
const TOLERANCE = 0.3;

/** Infinite for a point that is not drawn. */
export function distanceTo(rows: Rows, index: number, target: Target, view: LayerView): number {
  const x = view.x.toPixel(xAt(rows, index));
  const y = view.y.toPixel(rows.y.values[index]);
  if (!isInside(view.frame, { x, y })) return Infinity;
  const dx = (target.x ?? x) - x;
  const dy = (target.y ?? y) - y;
  return Math.sqrt(dx * dx + dy * dy);
}

/** From a pixel to the nearest at which a value in [min, max] can be seen. */
function gapTo(pixel: number | undefined, min: number, max: number, scale: Scale): number {
  if (max < scale.range[0] || min > scale.range[1]) return Infinity;
  if (pixel === undefined) return 0;
  const low = scale.toPixel(Math.max(min, scale.range[0]));
  const high = scale.toPixel(Math.min(max, scale.range[1]));
  return Math.max(0, Math.min(low, high) - pixel, pixel - Math.max(low, high));
}

/** By branch and bound: the pyramid gives the box around any run of rows, and far boxes are never opened. */
export function nearestRow(rows: Rows, target: Target, view: LayerView): NearRow | undefined {
  const unsortedX = orderOf(rows) === 'unsorted' ? rows.x : undefined;
  const best = { index: -1, distance: target.reach + 2 * TOLERANCE };

  function boundOf(from: number, to: number): number {
    const spanOf = ({ column, start }: Slice): { min: number; max: number } =>
      extremes(column, start + from, start + to);
    const ends = [xAt(rows, from), xAt(rows, to - 1)];
    const x = unsortedX ? spanOf(unsortedX) : { min: Math.min(...ends), max: Math.max(...ends) };
    const dx = gapTo(target.x, x.min, x.max, view.x);
    if (dx > best.distance) return dx;
    const y = spanOf(rows.y);
    return Math.hypot(dx, gapTo(target.y, y.min, y.max, view.y));
  }

  function search(from: number, to: number): void {
    if (to - from <= LEAF) {
      for (let index = from; index < to; index++) {
        const distance = distanceTo(rows, index, target, view);
        if (distance < best.distance) Object.assign(best, { index, distance });
      }
      return;
    }
    const middle = (from + to) >>> 1;
    const halves = [
      { from, to: middle, bound: boundOf(from, middle) },
      { from: middle, to, bound: boundOf(middle, to) },
    ];
    if (halves[1].bound < halves[0].bound) halves.reverse();
    for (const half of halves)
      if (half.bound < best.distance - TOLERANCE) search(half.from, half.to);
  }

  search(0, rows.length);
  return best.index < 0 ? undefined : best;
}
