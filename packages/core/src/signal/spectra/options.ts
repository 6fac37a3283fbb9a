import {
  checkChoice,
  checkInteger,
  checkPositive,
  checkType,
  invalidOption,
} from '../../errors/check';
import { GraticuleError } from '../../errors/graticule-error';
import { WINDOW_NAMES, type WindowName } from './windows';

export const SPECTRUM_OUTPUTS = ['psd', 'asd', 'power', 'amplitude'] as const;

/** For an input in V at a rate in Hz: `psd` is V²/Hz, `asd` V/√Hz, `power` V², `amplitude` V rms. */
export type SpectrumOutput = (typeof SPECTRUM_OUTPUTS)[number];

/** How Welch's method cuts and tapers the data. */
export interface SegmentOptions {
  /** Samples per unit of time. Default 1. */
  sampleRate?: number;
  /** The unit of `sampleRate`, and so of the frequencies. Default `Hz`. */
  rateUnit?: string;
  /** Samples in each averaged segment. Default, and at most, all of the data. */
  segmentLength?: number;
  /** The fraction of a segment shared with the next, from 0 to below 1. Default 0.5. */
  overlap?: number;
  /** Default `hann`. */
  window?: WindowName;
  /** The standard deviation of the `gaussian` window, in samples. Default: a sixth of a segment. */
  sigma?: number;
  /** Whether each segment's mean is subtracted. Default `true`. */
  removeMean?: boolean;
}

/** The options of `spectrum`. */
export interface SpectrumOptions extends SegmentOptions {
  /** Default `psd`. */
  output?: SpectrumOutput;
  /** The unit of the input. Default: its own, if it is a column. */
  unit?: string;
}

export type Segments = Required<Omit<SegmentOptions, 'sigma'>> & Pick<SegmentOptions, 'sigma'>;

export const MAX_SEGMENT_LENGTH = 2 ** 24;

export const SEGMENT_OPTIONS = [
  'sampleRate',
  'rateUnit',
  'segmentLength',
  'overlap',
  'window',
  'sigma',
  'removeMean',
];

function readSegmentLength(where: string, asked: number | undefined, sampleCount: number): number {
  if (asked !== undefined) checkInteger(where, 'segmentLength', asked, 2, MAX_SEGMENT_LENGTH);
  const segmentLength = Math.min(asked ?? Infinity, sampleCount);
  if (segmentLength <= MAX_SEGMENT_LENGTH) return segmentLength;
  throw new GraticuleError(
    'limit-exceeded',
    `${where}: one segment holds at most ${MAX_SEGMENT_LENGTH} values, and there are ` +
      `${sampleCount}. Give a segmentLength, such as 65536.`,
  );
}

export function readSegments(
  where: string,
  options: SegmentOptions,
  sampleCount: number,
): Segments {
  const { sampleRate = 1, rateUnit = 'Hz', overlap = 0.5 } = options;
  const { window = 'hann', sigma, removeMean = true } = options;
  checkPositive(where, 'sampleRate', sampleRate);
  checkType(where, 'rateUnit', rateUnit, 'string');
  if (typeof overlap !== 'number' || !(overlap >= 0 && overlap < 1)) {
    throw invalidOption(where, 'overlap', overlap, 'a fraction from 0 to below 1');
  }
  checkChoice(where, 'window', window, WINDOW_NAMES);
  if (sigma !== undefined && (typeof sigma !== 'number' || !(sigma >= 0.1))) {
    throw invalidOption(where, 'sigma', sigma, 'a number of samples, 0.1 or more');
  }
  checkType(where, 'removeMean', removeMean, 'boolean');
  const segmentLength = readSegmentLength(where, options.segmentLength, sampleCount);
  return { sampleRate, rateUnit, segmentLength, overlap, window, sigma, removeMean };
}
