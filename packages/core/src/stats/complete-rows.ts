import type { Values } from '../arrays/column';
import { checkSameLengths } from '../arrays/pair-rows';
import { samplesOf } from '../arrays/values';
import { extentOf } from './extent';

/** x and y, each missing wherever the other is. They are copied only if that changes them. */
export function completeRows(
  where: string,
  xValues: Values,
  yValues: Values,
): { x: Float64Array; y: Float64Array } {
  const x = samplesOf(where, 'x', xValues);
  const y = samplesOf(where, 'y', yValues);
  checkSameLengths(where, Object.entries({ x, y }));
  const maskedBy = (values: Float64Array, other: Float64Array): Float64Array =>
    extentOf(other).count === other.length
      ? values
      : values.map((value, row) => (Number.isFinite(other[row]) ? value : NaN));
  return { x: maskedBy(x, y), y: maskedBy(y, x) };
}
