import type { Values } from '../arrays/column';
import { checkSameLengths } from '../arrays/pair-rows';
import { samplesOf } from '../arrays/values';
import { Total } from './sums';

/** Sums of products of deviations from the means, over the rows in which both are finite. */
function comoments(
  where: string,
  xValues: Values,
  yValues: Values,
): { count: number; xx: number; xy: number; yy: number } {
  const x = samplesOf(where, 'x', xValues);
  const y = samplesOf(where, 'y', yValues);
  checkSameLengths(where, Object.entries({ x, y }));

  const isComplete = (row: number): boolean => Number.isFinite(x[row]) && Number.isFinite(y[row]);

  // Means of the complete rows, first roughly; the sums of deviations then give what is left over.
  let count = 0;
  let xCentre = 0;
  let yCentre = 0;
  for (let row = 0; row < x.length; row++) {
    if (!isComplete(row)) continue;
    const share = 1 / ++count;
    xCentre += (x[row] - xCentre) * share;
    yCentre += (y[row] - yCentre) * share;
  }

  const [sumX, sumY, sumXx, sumXy, sumYy] = Array.from({ length: 5 }, () => new Total());
  for (let row = 0; row < x.length; row++) {
    if (!isComplete(row)) continue;
    const dx = x[row] - xCentre;
    const dy = y[row] - yCentre;
    sumX.add(dx);
    sumY.add(dy);
    sumXx.add(dx * dx);
    sumXy.add(dx * dy);
    sumYy.add(dy * dy);
  }
  return {
    count,
    xx: sumXx.value - sumX.value ** 2 / count,
    xy: sumXy.value - (sumX.value * sumY.value) / count,
    yy: sumYy.value - sumY.value ** 2 / count,
  };
}

/** Σ(x − x̄)(y − ȳ)/(n − 1), over the rows in which both are finite. */
export function covariance(x: Values, y: Values): number {
  const { count, xy } = comoments('covariance', x, y);
  return count > 1 ? xy / (count - 1) : NaN;
}

/** Pearson's r, over the rows in which both are finite. */
export function correlation(x: Values, y: Values): number {
  const { xx, xy, yy } = comoments('correlation', x, y);
  return Math.max(-1, Math.min(1, xy / Math.sqrt(xx) / Math.sqrt(yy)));
}
