import { showable } from '../../axes/range';
import { makeScale, type Range } from '../../axes/scale';
import type { Box } from '../../paint/painter';
import { type AxisPlan, rangeOf } from './axis-plan';

export interface Proportions {
  frame: Box;
  x: Range;
  y: Range;
}

/** Halved, so that no span overflows. A log axis counts in decades. */
function spanOf([min, max]: Range, { type }: AxisPlan): number {
  return type.kind === 'log' ? Math.log10(max) / 2 - Math.log10(min) / 2 : max / 2 - min / 2;
}

function widened(range: Range, { type }: AxisPlan, factor: number): Range {
  if (!(factor > 1)) return range;
  const scale = makeScale(type, range, [-1, 1]);
  return showable([scale.fromPixel(-factor), scale.fromPixel(factor)], type.kind);
}

/** The largest box of that height over width, centred across `area` and at its top. */
function boxWithin(area: Box, shape: number): Box {
  if (!(shape > 0.02 && shape < 50)) return area;
  const width = Math.max(1, Math.round(Math.min(area.width, area.height / shape)));
  const height = Math.max(1, Math.round(Math.min(area.height, area.width * shape)));
  return { left: area.left + Math.floor((area.width - width) / 2), top: area.top, width, height };
}

/**
 * Gives a unit of y `aspect` times the length of a unit of x. The frame takes the shape of an image
 * or of fixed ranges; beyond that, one range is widened.
 */
export function keepAspect(area: Box, x: AxisPlan, y: AxisPlan, aspect: number): Proportions {
  const shapeOf = (xRange: Range, yRange: Range): number =>
    (aspect * spanOf(yRange, y)) / spanOf(xRange, x);
  const isFramed = x.isFramed && y.isFramed;
  const frame = isFramed && x.home && y.home ? boxWithin(area, shapeOf(x.home, y.home)) : area;

  const [xRange, yRange] = [rangeOf(x), rangeOf(y)];
  const excess = shapeOf(xRange, yRange) / (frame.height / frame.width);
  // A frame of whole pixels cannot match better than this.
  const isMatched = Math.abs(excess - 1) < 1 / Math.min(frame.width, frame.height);
  if (isMatched) return { frame, x: xRange, y: yRange };
  return { frame, x: widened(xRange, x, excess), y: widened(yRange, y, 1 / excess) };
}
