import { checkInteger, checkOptionNames, checkType } from '../errors/check';
import { GraticuleError } from '../errors/graticule-error';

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

/** The frames [start, end) that a range selects, clipped to the file. */
function resolveFrames(range: FrameRange, frameCount: number): { start: number; end: number } {
  checkOptionNames('readVector', range, ['start', 'count', 'last', 'skip', 'boxcar']);
  const { start = 0, count = frameCount, last, skip = 1, boxcar = false } = range;
  checkInteger('readVector', 'start', start, 0);
  checkInteger('readVector', 'count', count, 0);
  checkInteger('readVector', 'skip', skip, 1);
  checkType('readVector', 'boxcar', boxcar, 'boolean');
  if (last === undefined)
    return { start, end: Math.max(start, Math.min(start + count, frameCount)) };

  checkInteger('readVector', 'last', last, 0);
  if (range.start !== undefined || range.count !== undefined) {
    throw new GraticuleError(
      'invalid-option',
      'readVector: give last, or start and count, not both.',
    );
  }
  // Blocks begin at multiples of skip, so that a growing file keeps giving the same samples.
  const first = Math.ceil(Math.max(0, frameCount - last) / skip) * skip;
  return { start: first, end: Math.max(first, frameCount) };
}

/** A copy of the part of `values`, one to a frame, that `range` selects. */
export function selectFrames(values: Float64Array, range: FrameRange): Float64Array {
  const { start, end } = resolveFrames(range, values.length);
  const { skip = 1, boxcar = false } = range;
  if (skip === 1) return values.slice(start, end);

  const selected = new Float64Array(Math.floor((end - start) / skip));
  const averaged = boxcar ? skip : 1;
  for (let block = 0; block < selected.length; block++) {
    const first = start + block * skip;
    let sum = 0;
    let count = 0;
    for (let frame = first; frame < first + averaged; frame++) {
      if (Number.isNaN(values[frame])) continue;
      sum += values[frame];
      count++;
    }
    selected[block] = sum / count;
  }
  return selected;
}
