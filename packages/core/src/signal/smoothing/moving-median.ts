import type { Values } from '../../arrays/column';
import { checkInteger, checkOptionNames, checkType } from '../../errors/check';
import { nextPowerOfTwo } from '../real-fft';
import { bridgedSamples } from '../samples';
import { RowHeap } from './row-heap';

/** The options of `movingMedian`. */
export interface MovingMedianOptions {
  /** Samples in the window. */
  width: number;
  /** Centres the window as `boxcar` does, rather than ending it at each sample. Default `false`. */
  centered?: boolean;
}

/** The rows of a window in two halves. The lower has the middle one, if there is one. */
class MedianWindow {
  readonly #samples: Float64Array;
  readonly #lower: RowHeap;
  readonly #upper: RowHeap;
  #start = 0;
  #end = 0;

  constructor(samples: Float64Array, width: number) {
    const capacity = nextPowerOfTwo(Math.min(width, samples.length) + 2);
    this.#samples = samples;
    this.#lower = new RowHeap(samples, capacity, 'greatest');
    this.#upper = new RowHeap(samples, capacity, 'least');
  }

  /** The median from `start` up to, but without, `end`. Neither may move back. */
  medianOf(start: number, end: number): number {
    const samples = this.#samples;
    const lower = this.#lower;
    const upper = this.#upper;
    for (; this.#end < end; this.#end++) {
      const isHigh = lower.size > 0 && samples[this.#end] > samples[lower.top];
      (isHigh ? upper : lower).add(this.#end);
    }
    for (; this.#start < start; this.#start++) {
      (lower.has(this.#start) ? lower : upper).remove(this.#start);
    }
    while (lower.size > upper.size + 1) moveTop(lower, upper);
    while (upper.size > lower.size) moveTop(upper, lower);
    const middle = samples[lower.top];
    return lower.size > upper.size ? middle : middle / 2 + samples[upper.top] / 2;
  }
}

function moveTop(from: RowHeap, to: RowHeap): void {
  const row = from.top;
  from.remove(row);
  to.add(row);
}

/** The median of each sample and those before it; of fewer at the start. Holes are bridged linearly. */
export function movingMedian(values: Values, options: MovingMedianOptions): Float64Array {
  checkOptionNames('movingMedian', options, ['width', 'centered']);
  const { width, centered = false } = options;
  checkInteger('movingMedian', 'width', width, 1);
  checkType('movingMedian', 'centered', centered, 'boolean');
  const samples = bridgedSamples('movingMedian', 'values', values);
  const window = new MedianWindow(samples, width);
  if (!centered) return samples.map((_, row) => window.medianOf(row + 1 - width, row + 1));

  return samples.map((_, row) => {
    const reach = Math.min(Math.floor((width - 1) / 2), row, samples.length - 1 - row);
    return window.medianOf(row - reach, row + reach + 1);
  });
}
