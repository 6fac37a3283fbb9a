import type { Values } from './column';
import { checkLength } from './limits';
import { samplesOf } from './values';

/**
 * Stretches or shrinks m values to `length`, linearly: output i is the input at
 * i (m − 1) / (length − 1). An output beside a missing value is missing.
 */
export function resample(values: Values, length: number): Float64Array {
  const input = samplesOf('resample', 'values', values);
  checkLength('resample', 'length', length);
  const output = new Float64Array(length);
  if (input.length === 0) return output.fill(NaN);

  const intervals = Math.max(1, length - 1);
  for (let i = 0; i < length; i++) {
    const position = (i * (input.length - 1)) / intervals;
    const left = Math.floor(position);
    const fraction = position - left;
    const rise = fraction === 0 ? 0 : fraction * (input[left + 1] - input[left]);
    output[i] = input[left] + rise;
  }
  return output;
}
