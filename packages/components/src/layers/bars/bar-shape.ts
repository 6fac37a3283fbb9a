import { clampedPixel } from '../../axes/scale';
import type { Box } from '../../paint/painter';
import type { Extent, LayerView, Target } from '../../plot/layer';
import { OVERSHOOT } from '../series/envelope';
import { widen } from '../series/extents';

/** A bar in pixels: its sides, and where it begins and ends. */
export interface BarShape {
  from: number;
  to: number;
  start: number;
  end: number;
}

export function shapeOf(
  sides: readonly number[],
  start: number,
  end: number,
  { x, y }: LayerView,
): BarShape {
  const [from, to] = sides.map((side) => clampedPixel(x, side, OVERSHOOT));
  return {
    from,
    to,
    start: clampedPixel(y, start, OVERSHOOT),
    end: clampedPixel(y, end, OVERSHOOT),
  };
}

/** Left, top, width and height, on whole device pixels and at least one wide. Nothing for a missing bar. */
export function snappedBox({ from, to, start, end }: BarShape, pixelRatio: number): number[] {
  const snap = (pixel: number): number => Math.round(pixel * pixelRatio) / pixelRatio;
  const [left, top] = [snap(Math.min(from, to)), snap(Math.min(start, end))];
  const width = Math.max(1 / pixelRatio, snap(Math.max(from, to)) - left);
  const height = snap(Math.max(start, end)) - top;
  return Number.isNaN(width + height) ? [] : [left, top, width, height];
}

/** 0 inside the bar, and infinite for one that is missing or out of the frame. */
export function distanceToBar(
  { from, to, start, end }: BarShape,
  target: Target,
  frame: Box,
): number {
  const gap = (at: number | undefined, a: number, b: number): number =>
    Math.max(0, Math.min(a, b) - (at ?? a), (at ?? a) - Math.max(a, b));
  const isSeen = gap((from + to) / 2, frame.left, frame.left + frame.width) === 0;
  const distance = Math.hypot(gap(target.x, from, to), gap(target.y, start, end));
  return isSeen && distance >= 0 ? distance : Infinity;
}

/** The middle of the bar's end, kept in the frame. */
export function tipOf({ from, to, end }: BarShape, { top, height }: Box): { x: number; y: number } {
  return { x: (from + to) / 2, y: Math.max(top, Math.min(top + height, end)) };
}

/** The extent of bars' ends with their baseline, unless the axis has no place for that. */
export function standingOn(baseline: number, ends: Extent, floor: number): Extent {
  if (!ends.range || !(baseline > floor && baseline < Infinity)) return ends;
  return { ...widen(ends, [baseline, baseline]), base: baseline };
}
