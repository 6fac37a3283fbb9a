import { bridgeHoles } from '../../arrays/bridge-holes';
import type { Values } from '../../arrays/column';
import type { FullGrid } from '../../arrays/grid';
import { samplesOf } from '../../arrays/values';
import { checkInteger, checkOptionNames } from '../../errors/check';
import { countOf } from '../../errors/describe';
import { notEnoughData } from '../samples';
import { MAX_SEGMENT_LENGTH, readSegments, SEGMENT_OPTIONS, type SpectrumOptions } from './options';
import { readOutput, type SpectrumUnits } from './spectrum';
import { Welch } from './welch';

/** The options of `spectrogram`. Segments are cut within each block. */
export interface SpectrogramOptions extends SpectrumOptions {
  /** Samples in each block, which gives one column. Default 256. */
  windowSize?: number;
}

/** A grid whose x is time, in samples / `sampleRate`, and whose y is frequency. */
export interface SpectrogramResult extends FullGrid, SpectrumUnits {}

/**
 * The `spectrum` of each block of `windowSize` samples, placed at the block's centre. Blocks do not
 * overlap, and a column depends on its own block alone. One with no data gives NaN.
 */
export function spectrogram(values: Values, options: SpectrogramOptions = {}): SpectrogramResult {
  checkOptionNames('spectrogram', options, ['windowSize', ...SEGMENT_OPTIONS, 'output', 'unit']);
  const samples = samplesOf('spectrogram', 'values', values);
  const { windowSize = 256 } = options;
  checkInteger('spectrogram', 'windowSize', windowSize, 2, MAX_SEGMENT_LENGTH);
  const segments = readSegments('spectrogram', options, windowSize);
  const { output, units } = readOutput('spectrogram', values, options, segments.rateUnit);
  const width = Math.floor(samples.length / windowSize);
  if (width === 0) {
    const found = countOf(samples.length, 'value');
    throw notEnoughData('spectrogram', found, `at least its windowSize, ${windowSize}`);
  }

  const welch = new Welch('spectrogram', segments, windowSize, width);
  const height = welch.binCount;
  const cells = new Float64Array(width * height).fill(NaN);
  for (let ix = 0; ix < width; ix++) {
    const block = bridgeHoles(samples.subarray(ix * windowSize, (ix + 1) * windowSize));
    if (!block) continue;
    const column = welch.spectrum(block, output);
    for (let iy = 0; iy < height; iy++) cells[iy * width + ix] = column[iy];
  }
  const dx = windowSize / segments.sampleRate;
  return { values: cells, width, height, x0: dx / 2, y0: 0, dx, dy: welch.binWidth, ...units };
}
