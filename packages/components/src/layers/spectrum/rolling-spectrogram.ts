import {
  type Column,
  spectrogram,
  type SpectrogramOptions,
  type SpectrogramResult,
} from '@graticule/core';

interface Computed {
  revision: number;
  /** The number of its first window, counted from row 0. */
  first: number;
  result: SpectrogramResult;
}

/** The spectrogram of a column that grows or rolls. Windows keep their rows, so each is computed once. */
export class RollingSpectrogram {
  readonly #column: Column;
  readonly #options: SpectrogramOptions;
  #last: Computed | undefined;

  constructor(column: Column, options: SpectrogramOptions) {
    this.#column = column;
    this.#options = { ...options, unit: options.unit ?? column.unit };
  }

  /** The same object until a window is completed or dropped; `undefined` while none is whole. */
  get result(): SpectrogramResult | undefined {
    const { offset, length, revision, values } = this.#column;
    const { windowSize = 256 } = this.#options;
    const [first, end] = [
      Math.ceil(offset / windowSize),
      Math.floor((offset + length) / windowSize),
    ];
    if (end <= first) return undefined;
    const last = this.#last?.revision === revision ? this.#last : undefined;
    const knownTo = Math.max(first, last ? last.first + last.result.width : 0);
    if (last?.first === first && knownTo === end) return last.result;

    const samples = values.subarray(knownTo * windowSize - offset, end * windowSize - offset);
    const fresh = knownTo === end ? undefined : spectrogram(samples, this.#options);
    const result = join(last, fresh, first, knownTo - first);
    this.#last = result && { revision, first, result };
    return result;
  }
}

/** `kept` windows of the last result from the number `first` on, and then the fresh ones. */
function join(
  last: Computed | undefined,
  fresh: SpectrogramResult | undefined,
  first: number,
  kept: number,
): SpectrogramResult | undefined {
  const pattern = fresh ?? last?.result;
  if (!pattern) return undefined;
  const x0 = (first + 0.5) * pattern.dx;
  if (!last || kept === 0) return { ...pattern, x0 };

  const added = fresh?.width ?? 0;
  const width = kept + added;
  const values = new Float64Array(width * pattern.height);
  for (let row = 0; row < pattern.height; row++) {
    const start = row * last.result.width + first - last.first;
    values.set(last.result.values.subarray(start, start + kept), row * width);
    if (fresh)
      values.set(fresh.values.subarray(row * added, (row + 1) * added), row * width + kept);
  }
  return { ...pattern, values, width, x0 };
}
