import type { Values } from '../../arrays/column';
import { checkFinite, checkInteger, checkOptionNames, invalidOption } from '../../errors/check';
import { bridgedSamples } from '../samples';
import { trailingDeviations, trailingSums } from '../smoothing/trailing-sums';

/** The options of `activityLevel`. */
export interface ActivityLevelOptions {
  /** Samples in the window that ends at each one. */
  width: number;
  /** A turn back by less than this is noise. Default 0. */
  threshold?: number;
}

/** What `activityLevel` gives, for each sample. */
export interface ActivityLevelResult {
  /** stdDev × reversals. */
  activity: Float64Array;
  /** How often the denoised signal turned back within the window. */
  reversals: Float64Array;
  /** Of the denoised signal within the window. */
  stdDev: Float64Array;
  /** The signal, held still while it has turned back by less than the threshold. */
  denoised: Float64Array;
}

/** How busy a signal is, such as that of a control surface. Holes are bridged linearly. */
export function activityLevel(values: Values, options: ActivityLevelOptions): ActivityLevelResult {
  const where = 'activityLevel';
  checkOptionNames(where, options, ['width', 'threshold']);
  const { width, threshold = 0 } = options;
  checkInteger(where, 'width', width, 2);
  checkFinite(where, 'threshold', threshold);
  if (threshold < 0) throw invalidOption(where, 'threshold', threshold, 'at least 0');
  const samples = bridgedSamples(where, 'values', values);

  const turnsBack = new Uint8Array(samples.length);
  let level = samples[0];
  let direction = 0;
  const denoised = samples.map((value, row) => {
    const heading = Math.sign(value - level);
    if (heading === 0) return level;
    if (heading !== direction && Math.abs(value - level) < threshold) return level;
    if (heading === -direction) turnsBack[row] = 1;
    direction = heading;
    level = value;
    return level;
  });

  const reversals = trailingSums(samples.length, width, (row) => turnsBack[row]);
  const stdDev = trailingDeviations(denoised, width);
  const activity = stdDev.map((deviation, row) => deviation * reversals[row]);
  return { activity, reversals, stdDev, denoised };
}
