import { MAX_LENGTH } from '../arrays/limits';
import { describe } from '../errors/describe';
import { GraticuleError } from '../errors/graticule-error';
import { MOST_PACKING } from './bytes/gunzip';
import { Pacer } from './bytes/pacer';
import type { ReadControls } from './bytes/pump';
import type { Selection } from './frame-range';

/** One field's samples, or one plane's, as the functions that select among them need it. */
export interface SampleSupply {
  /** The file and the field, for errors. */
  sourceName: string;
  fieldName: string;
  blockLength: number | undefined;
  storedBytes: number;
  read(start: number, end: number, signal?: AbortSignal): Promise<ArrayLike<number>>;
}

export const BLOCK_LENGTH = 1 << 18;
/** Samples further apart than this are read one by one. */
const LONGEST_STEP_READ_THROUGH = 1 << 13;
/** So many samples are read even if the file is too small to have them, as fill values may be. */
const UNBACKED_LENGTH = 1 << 24;

/** Refuses a read that would give `length` values out of `scanned` samples, before it allocates. */
export function checkReadSize(supply: SampleSupply, length: number, scanned: number): void {
  const { sourceName, fieldName, storedBytes } = supply;
  const subject = `${sourceName}: ${describe(fieldName)}`;
  if (length > MAX_LENGTH) {
    throw new GraticuleError(
      'limit-exceeded',
      `${subject} has ${length} samples there, but an array holds at most ${MAX_LENGTH}. ` +
        'Read a smaller range, or give skip.',
    );
  }
  if (scanned > UNBACKED_LENGTH + MOST_PACKING * storedBytes) {
    throw new GraticuleError(
      'limit-exceeded',
      `${subject} claims ${scanned} samples there, far more than ${storedBytes} bytes can hold. ` +
        'Read the range that was written.',
    );
  }
}

/** Adds a block's samples to the sums of their groups. A group's sum becomes its mean at its end. */
function averager(values: Float64Array, size: number): (samples: ArrayLike<number>) => void {
  let group = 0;
  let seen = 0;
  let present = 0;
  let sum = 0;
  return (samples) => {
    for (let i = 0; i < samples.length; i++) {
      if (!Number.isNaN(samples[i])) {
        sum += samples[i];
        present++;
      }
      if (++seen < size) continue;
      values[group++] = sum / present;
      seen = present = sum = 0;
    }
  };
}

function picker(values: Float64Array, step: number): (samples: ArrayLike<number>) => void {
  let filled = 0;
  return (samples) => {
    if (step === 1) {
      values.set(samples, filled);
      filled += samples.length;
      return;
    }
    for (let i = 0; i < samples.length; i += step) values[filled++] = samples[i];
  };
}

/** Reads a selection block by block, so that little more than the result is ever held. */
export async function readSamples(
  supply: SampleSupply,
  { first, length, step, averaged }: Selection,
  { signal, onProgress }: ReadControls,
): Promise<Float64Array> {
  checkReadSize(supply, length, length * averaged);
  const { blockLength = BLOCK_LENGTH } = supply;
  const values = new Float64Array(length);
  const isPicking = averaged === 1;
  const take = isPicking ? picker(values, step) : averager(values, averaged);
  const picksAtOnce = step > LONGEST_STEP_READ_THROUGH ? 1 : Math.ceil(blockLength / step);
  const advance = isPicking ? picksAtOnce * step : blockLength;
  const unread = isPicking ? step - 1 : 0;
  const total = length * step;

  const pacer = new Pacer(signal);
  for (let loaded = 0; loaded < total; loaded += advance) {
    onProgress?.({ loaded, total });
    await pacer.step();
    const end = first + Math.min(total, loaded + advance) - unread;
    take(await supply.read(first + loaded, end, signal));
  }
  signal?.throwIfAborted();
  onProgress?.({ loaded: total, total });
  return values;
}
