import type { Values } from '../../arrays/column';
import { samplesOf } from '../../arrays/values';
import {
  checkChoice,
  checkOptionNames,
  checkPositive,
  checkType,
  invalidOption,
} from '../../errors/check';
import { countOf } from '../../errors/describe';
import { GraticuleError } from '../../errors/graticule-error';
import { extentOf } from '../../stats/extent';
import { meanOf } from '../../stats/sums';
import { completePoints, notEnoughData } from '../samples';
import { directSums, harmonicSums } from './uneven-transform';

export const PERIODOGRAM_SCALES = ['power', 'fraction', 'variance'] as const;

/** The options of `lombScargle`. */
export interface LombScargleOptions {
  /** Frequencies for each 1/span of the times. Default 4. */
  oversampling?: number;
  /** Default: half the mean sample rate, n/(2·span). */
  maxFrequency?: number;
  /** The frequencies, in place of that even grid. Each costs a pass over the data. */
  at?: Values;
  /** Default `true`. */
  removeMean?: boolean;
  /**
   * `power` is n·A²/4 for a sine of amplitude A; `fraction` is the share of Σy² that the sine
   * explains; `variance` is `power` over the variance, so that noise averages 1. Default `power`.
   */
  normalize?: (typeof PERIODOGRAM_SCALES)[number];
}

/** What `lombScargle` gives. */
export interface LombScargleResult {
  /** In cycles per unit of time. */
  frequency: Float64Array;
  values: Float64Array;
}

/** At each frequency, Σ y·exp(iωt) and Σ exp(2iωt). */
interface Sums {
  frequency: Float64Array;
  ofData: Float64Array;
  ofTimes: Float64Array;
}

const WHERE = 'lombScargle';
const OPTIONS = ['oversampling', 'maxFrequency', 'at', 'removeMean', 'normalize'];
const MAX_FREQUENCIES = 2 ** 22;
const MAX_DIRECT_TERMS = 2 ** 27;
/** Below this share of the rows, the sine is zero at every time, as at an even grid's Nyquist. */
const LEAST_SINE_SHARE = 1e-10;

function sumsAt(times: Float64Array, y: Float64Array, at: Values): Sums {
  const frequency = samplesOf(WHERE, 'at', at).slice();
  if (frequency.length * times.length > MAX_DIRECT_TERMS) {
    throw new GraticuleError(
      'limit-exceeded',
      `${WHERE}: ${frequency.length} frequencies for ${times.length} rows are over ` +
        `${MAX_DIRECT_TERMS} terms. Give oversampling and maxFrequency in place of at.`,
    );
  }
  const doubled = times.map((time) => 2 * time);
  return {
    frequency,
    ofData: directSums(times, y, frequency),
    ofTimes: directSums(doubled, new Float64Array(y.length).fill(1), frequency),
  };
}

function sumsOnGrid(
  times: Float64Array,
  y: Float64Array,
  span: number,
  { oversampling = 4, maxFrequency = y.length / (2 * span) }: LombScargleOptions,
): Sums {
  checkPositive(WHERE, 'oversampling', oversampling);
  checkPositive(WHERE, 'maxFrequency', maxFrequency);
  const longestPeriod = oversampling * span;
  const count = Math.floor(maxFrequency * longestPeriod * (1 + 1e-12));
  if (count < 1) {
    const expected = `at least the lowest frequency, ${1 / longestPeriod}`;
    throw invalidOption(WHERE, 'maxFrequency', maxFrequency, expected);
  }
  if (count > MAX_FREQUENCIES) {
    throw new GraticuleError(
      'limit-exceeded',
      `${WHERE}: that makes ${count} frequencies, but there can be at most ${MAX_FREQUENCIES}. ` +
        'Lower maxFrequency or oversampling.',
    );
  }
  const turns = times.map((time) => time / longestPeriod);
  const doubled = turns.map((turn) => 2 * turn);
  return {
    frequency: new Float64Array(count).map((_, k) => (k + 1) / longestPeriod),
    ofData: harmonicSums(WHERE, turns, y, count),
    ofTimes: harmonicSums(WHERE, doubled, new Float64Array(y.length).fill(1), count),
  };
}

/** ½[(Σy·cos)²/Σcos² + (Σy·sin)²/Σsin²], with the phase shifted so that Σcos·sin is 0. */
function powerAt({ ofData, ofTimes }: Sums, k: number, rowCount: number): number {
  const [real, imaginary] = [ofTimes[2 * k], ofTimes[2 * k + 1]];
  const bunching = Math.sqrt(real * real + imaginary * imaginary);
  const shift = Math.atan2(imaginary, real) / 2;
  const [cosine, sine] = [Math.cos(shift), Math.sin(shift)];
  const along = ofData[2 * k] * cosine + ofData[2 * k + 1] * sine;
  const across = ofData[2 * k + 1] * cosine - ofData[2 * k] * sine;
  const hasSine = rowCount - bunching > LEAST_SINE_SHARE * rowCount;
  return along ** 2 / (rowCount + bunching) + (hasSine ? across ** 2 / (rowCount - bunching) : 0);
}

/**
 * The Lomb–Scargle periodogram of values at uneven times, as `scipy.signal.lombscargle` of the
 * values less their mean, but over frequencies in cycles. Rows with a missing value are left out.
 */
export function lombScargle(
  time: Values,
  values: Values,
  options: LombScargleOptions = {},
): LombScargleResult {
  checkOptionNames(WHERE, options, OPTIONS);
  const { at, removeMean = true, normalize = 'power' } = options;
  checkType(WHERE, 'removeMean', removeMean, 'boolean');
  checkChoice(WHERE, 'normalize', normalize, PERIODOGRAM_SCALES);
  const points = completePoints(WHERE, { time, values });
  const { count, min, max } = extentOf(points.x);
  if (count < 3 || min === max) {
    throw notEnoughData(WHERE, countOf(count, 'complete row'), 'at least 3, not all at one time');
  }

  const level = removeMean ? meanOf(points.y) : 0;
  const y = points.y.map((value) => value - level);
  const times = points.x.map((value) => value - min);
  const sums = at === undefined ? sumsOnGrid(times, y, max - min, options) : sumsAt(times, y, at);
  const squares = y.reduce((sum, value) => sum + value * value, 0);
  const divisor = { power: 1, fraction: squares / 2, variance: squares / (count - 1) }[normalize];
  const { frequency } = sums;
  return { frequency, values: frequency.map((_, k) => powerAt(sums, k, count) / divisor) };
}
