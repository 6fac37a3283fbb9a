import type { Values } from '../../arrays/column';
import { samplesOf } from '../../arrays/values';
import { checkFinite, checkOptionNames, invalidOption } from '../../errors/check';
import { RandomNumbers } from '../../formula/library/random';

/** The options of `addNoise`. */
export interface AddNoiseOptions {
  /** The noise's standard deviation. Default 1. */
  sigma?: number;
  /** The same seed gives the same noise. Default 0. */
  seed?: number;
}

/** The values plus Gaussian noise. Appending to them leaves the noise of the earlier ones as it was. */
export function addNoise(values: Values, options: AddNoiseOptions = {}): Float64Array {
  checkOptionNames('addNoise', options, ['sigma', 'seed']);
  const { sigma = 1, seed = 0 } = options;
  checkFinite('addNoise', 'sigma', sigma);
  if (sigma < 0) throw invalidOption('addNoise', 'sigma', sigma, 'at least 0');
  checkFinite('addNoise', 'seed', seed);
  const random = new RandomNumbers();
  random.seed(seed);
  return samplesOf('addNoise', 'values', values).map((value) => {
    // Box and Muller's method.
    const radius = Math.sqrt(-2 * Math.log(1 - random.next()));
    return value + sigma * radius * Math.cos(2 * Math.PI * random.next());
  });
}
