import { GraticuleError } from '../../errors/graticule-error';
import { stdDev } from '../moments';
import { meanOf } from '../sums';

/** The standard deviation; for data with none, a tenth of its size, or else 1. */
export function spreadOf(where: string, samples: Float64Array): number {
  const deviation = stdDev(samples);
  if (deviation === Infinity) {
    throw new GraticuleError(
      'invalid-data',
      `${where}: the values lie so far apart that their variance overflows. ` +
        'Scale them down, or mask any that stand for missing data.',
    );
  }
  return deviation || Math.abs(meanOf(samples)) / 10 || 1;
}
