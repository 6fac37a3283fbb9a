import { checkInteger, checkOptionNames, checkType } from '../errors/check';
import { GraticuleError } from '../errors/graticule-error';
import type { OwnVectorReader } from './field';

/** Which frames of a field to read. With nothing given, all of them. */
export interface FrameRange {
  /** The first frame, counted from 0. */
  start?: number;
  /** How many frames. Default: to the end. */
  count?: number;
  /** The last so many frames, in place of `start` and `count`. */
  last?: number;
  /** One sample for each block of so many frames; an incomplete last block is left out. */
  skip?: number;
  /** With `skip`: each block's mean, in place of its first sample. */
  boxcar?: boolean;
}

/** The values that a range gives: the i-th is the mean of `averaged` samples from `first + i · step`. */
export interface Selection {
  first: number;
  length: number;
  step: number;
  averaged: number;
}

export function checkFrameRange(where: string, range: FrameRange): void {
  checkOptionNames(where, range, ['start', 'count', 'last', 'skip', 'boxcar']);
  const { start = 0, count = 0, last = 0, skip = 1, boxcar = false } = range;
  checkInteger(where, 'start', start, 0);
  checkInteger(where, 'count', count, 0);
  checkInteger(where, 'last', last, 0);
  checkInteger(where, 'skip', skip, 1);
  checkType(where, 'boxcar', boxcar, 'boolean');
  if (range.last !== undefined && (range.start !== undefined || range.count !== undefined)) {
    throw new GraticuleError(
      'invalid-option',
      `${where}: give last, or start and count, not both.`,
    );
  }
}

/** The samples that a range selects, clipped to the field. */
export function selectFrames(
  { frameCount, samplesPerFrame = 1, firstFrame = 0 }: OwnVectorReader,
  { start = 0, count = Infinity, last, skip, boxcar = false }: FrameRange,
): Selection {
  // Blocks keep their places as the field grows, so that it keeps giving the same samples.
  const block = skip ?? 1;
  const earliest = Math.max(firstFrame, start, frameCount - (last ?? Infinity));
  const from = start + Math.ceil((earliest - start) / block) * block;
  const frames = Math.max(0, Math.min(start + count, frameCount) - from);
  const first = from * samplesPerFrame;

  if (skip === undefined) {
    // The last frame gives only its first sample, so that fields of every rate end together.
    const length = frames === 0 ? 0 : (frames - 1) * samplesPerFrame + 1;
    return { first, length, step: 1, averaged: 1 };
  }
  const step = skip * samplesPerFrame;
  return { first, length: Math.floor(frames / skip), step, averaged: boxcar ? step : 1 };
}
