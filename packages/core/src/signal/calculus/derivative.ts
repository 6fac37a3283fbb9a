import type { Values } from '../../arrays/column';
import { samplesOf } from '../../arrays/values';
import { checkChoice, checkOptionNames } from '../../errors/check';
import { readSteps, type StepOptions } from './steps';

export const DIFFERENCES = ['forward', 'central'] as const;

/** The options of `derivative`. */
export interface DerivativeOptions extends StepOptions {
  /** `forward` repeats its last slope; `central` is `numpy.gradient`. Default `forward`. */
  method?: (typeof DIFFERENCES)[number];
}

/** dy/dx at each sample, by differences. It is missing beside a missing value. */
export function derivative(values: Values, options: DerivativeOptions = {}): Float64Array {
  checkOptionNames('derivative', options, ['dx', 'x', 'method']);
  const { method = 'forward' } = options;
  checkChoice('derivative', 'method', method, DIFFERENCES);
  const samples = samplesOf('derivative', 'values', values);
  const stepAfter = readSteps('derivative', samples, options);
  const last = samples.length - 1;
  if (last < 1) return samples.map(() => NaN);

  const slopeAfter = (row: number): number => (samples[row + 1] - samples[row]) / stepAfter(row);
  return samples.map((_, row) => {
    if (row === last) return slopeAfter(row - 1);
    if (row === 0 || method === 'forward') return slopeAfter(row);
    const share = stepAfter(row) / (stepAfter(row - 1) + stepAfter(row));
    return share * slopeAfter(row - 1) + (1 - share) * slopeAfter(row);
  });
}
