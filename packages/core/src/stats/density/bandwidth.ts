import { stdDev } from '../moments';
import { meanOf } from '../sums';

/** The standard deviation; for data with none, a tenth of its size, or else 1. */
export function spreadOf(samples: Float64Array): number {
  return stdDev(samples) || Math.abs(meanOf(samples)) / 10 || 1;
}
