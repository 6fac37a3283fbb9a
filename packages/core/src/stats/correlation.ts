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

  function sumOver(term: (row: number) => number): number {
    const total = new Total();
    for (let row = 0; row < x.length; row++) {
      if (Number.isFinite(x[row]) && Number.isFinite(y[row])) total.add(term(row));
    }
    return total.value;
  }
  const count = sumOver(() => 1);
  function deviations(values: Float64Array): (row: number) => number {
    const rough = sumOver((row) => values[row]) / count;
    const shift = sumOver((row) => values[row] - rough) / count;
    return (row) => values[row] - rough - shift;
  }

  const [dx, dy] = [deviations(x), deviations(y)];
  return {
    count,
    xx: sumOver((row) => dx(row) * dx(row)),
    xy: sumOver((row) => dx(row) * dy(row)),
    yy: sumOver((row) => dy(row) * dy(row)),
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
