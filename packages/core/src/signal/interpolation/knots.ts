import type { Values } from '../../arrays/column';
import { countOf } from '../../errors/describe';
import { GraticuleError } from '../../errors/graticule-error';
import { extentOf } from '../../stats/extent';
import { completePoints, notEnoughData, type Points, selectRows, sortedPoints } from '../samples';

/** Two y at one x agree within this share of the data's size, as sin 0 and sin 2π do. */
const Y_TOLERANCE = 1e-9;

/** `x` moved by whole periods to lie from `start` up to one period on. */
export function wrap(x: number, start: number, period: number): number {
  return x >= start && x < start + period ? x : x - period * Math.floor((x - start) / period);
}

function withoutRepeats({ x, y }: Points, xTolerance: number): Points {
  const { min, max } = extentOf(y);
  const yTolerance = Y_TOLERANCE * Math.max(-min, max);
  return selectRows({ x, y }, (row) => {
    if (row === 0 || x[row] - x[row - 1] > xTolerance) return true;
    if (Math.abs(y[row] - y[row - 1]) <= yTolerance) return false;
    throw new GraticuleError(
      'invalid-data',
      `interpolate: at x = ${x[row]}, y is both ${y[row - 1]} and ${y[row]}. ` +
        'Keep one, or average them with groupStats.',
    );
  });
}

/** The points of one period, and the first of them again to close it. */
function closedPeriod(points: Points, period: number): Points {
  const start = points.x[0];
  const rounding = 8 * Number.EPSILON * Math.max(period, -start, points.x[points.x.length - 1]);
  const x = Float64Array.from([...points.x.map((at) => wrap(at, start, period)), start + period]);
  const y = Float64Array.from([...points.y, points.y[0]]);
  return withoutRepeats(sortedPoints({ x, y }), rounding);
}

/** The complete rows, in rising order of x, with no x twice. */
export function readKnots(x: Values, y: Values, period: number | undefined): Points {
  const points = sortedPoints(completePoints('interpolate', { x, y }));
  const isPeriodic = period !== undefined && points.x.length > 0;
  const knots = isPeriodic ? closedPeriod(points, period) : withoutRepeats(points, 0);
  if (knots.x.length >= 2) return knots;
  throw notEnoughData('interpolate', countOf(knots.x.length, 'distinct point'), 'at least 2');
}
