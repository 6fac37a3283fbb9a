import type { Values } from '../arrays/column';
import { samplesOf } from '../arrays/values';
import { checkChoice, checkOptionNames, invalidOption } from '../errors/check';
import { QUANTILE_METHODS, type QuantileMethod, quantilePosition } from './quantile-methods';
import { Ranking } from './ranking';

/** The options of `quantile`. */
export interface QuantileOptions {
  /** Any of `numpy.quantile`'s methods. Default `linear`. */
  method?: QuantileMethod;
}

/** The third quartile of the standard normal distribution. */
const NORMAL_QUARTILE = 0.674_489_750_196_081_7;

export function checkProbability(where: string, option: string, p: unknown): void {
  if (typeof p !== 'number' || !(p >= 0 && p <= 1))
    throw invalidOption(where, option, p, 'a fraction from 0 to 1');
}

function between(low: number, high: number, fraction: number): number {
  const span = high - low;
  if (!Number.isFinite(span)) return low * (1 - fraction) + high * fraction;
  return fraction < 0.5 ? low + span * fraction : high - span * (1 - fraction);
}

export function quantilesOf(
  ranking: Ranking,
  probabilities: readonly number[],
  method: QuantileMethod = 'linear',
): number[] {
  if (ranking.count === 0) return probabilities.map(() => NaN);
  const positions = probabilities.map((p) => quantilePosition(method, p, ranking.count));
  const neighbours = ranking.at(
    positions.flatMap((position) => [Math.floor(position), Math.ceil(position)]),
  );
  return positions.map((position, i) =>
    between(neighbours[2 * i], neighbours[2 * i + 1], position % 1),
  );
}

/** The value below which the fraction `p` of the data lies; or for several fractions, one each. */
export function quantile(values: Values, p: number, options?: QuantileOptions): number;
/** The quantile at each of several probabilities, which is quicker than asking for them one by one. */
export function quantile(values: Values, p: Values, options?: QuantileOptions): Float64Array;
export function quantile(
  values: Values,
  p: number | Values,
  options: QuantileOptions = {},
): number | Float64Array {
  checkOptionNames('quantile', options, ['method']);
  checkChoice('quantile', 'method', options.method ?? 'linear', QUANTILE_METHODS);
  const probabilities = typeof p === 'number' ? [p] : Array.from(samplesOf('quantile', 'p', p));
  for (const probability of probabilities) checkProbability('quantile', 'p', probability);

  const found = quantilesOf(
    new Ranking(samplesOf('quantile', 'values', values)),
    probabilities,
    options.method,
  );
  return typeof p === 'number' ? found[0] : Float64Array.from(found);
}

/** The middle value, or the mean of the middle two. */
export function median(values: Values): number {
  return quantilesOf(new Ranking(samplesOf('median', 'values', values)), [0.5])[0];
}

/** The median of |x − median|, unscaled. */
export function mad(values: Values): number {
  const samples = samplesOf('mad', 'values', values);
  // One scratch array serves for both medians.
  const scratch = samples.slice();
  const [centre] = quantilesOf(new Ranking(scratch, true), [0.5]);
  for (let i = 0; i < scratch.length; i++) scratch[i] = Math.abs(samples[i] - centre);
  return quantilesOf(new Ranking(scratch, true), [0.5])[0];
}

/** `mad` / 0.6745, which for normal data estimates the standard deviation. */
export function normalizedMad(values: Values): number {
  return mad(values) / NORMAL_QUARTILE;
}
