import type { Extent } from '../plot/layer';
import type { AxisOptions } from './axis-options';
import { showable, union, withMargin } from './range';
import { makeScale, type Range, type ScaleType } from './scale';

const DEFAULT_TRIM = 0.01;
/** Wider than usual, since the data goes on beyond what was kept. */
const TRIMMED_MARGIN = 0.1;

function samplesOf(extents: readonly Extent[], type: ScaleType): Float64Array[] {
  const floor = type.kind === 'log' ? 0 : -Infinity;
  return extents.map(({ sample, range = [] }) =>
    Float64Array.from(sample?.() ?? range).filter((value) => value > floor && value < Infinity),
  );
}

function withoutSpikes(sample: Float64Array, trim: number): Range[] {
  const cut = Math.floor(trim * sample.length);
  sample.sort();
  return sample.length > 0 ? [[sample[cut], sample[sample.length - 1 - cut]]] : [];
}

/** The least range that holds `data` and has the mean in its middle. */
function aboutMean(data: Range, samples: readonly Float64Array[], type: ScaleType): Range {
  const count = samples.reduce((sum, { length }) => sum + length, 0);
  let mean = 0;
  for (const sample of samples) for (const value of sample) mean += value / count;
  const scale = makeScale(type, showable(data, type.kind), [0, 1]);
  const middle = count > 0 ? scale.toPixel(mean) : 0.5;
  const reach = Math.max(middle, 1 - middle);
  return [scale.fromPixel(middle - reach), scale.fromPixel(middle + reach)];
}

/** A margin is not added at an end where some layer stands on the frame, as bars do on 0. */
function padded(data: Range, type: ScaleType, margin: number, extents: readonly Extent[]): Range {
  const [min, max] = withMargin(data, type, margin);
  const isBase = (end: number): boolean =>
    data[0] < data[1] && extents.some(({ base }) => base === end);
  return showable([isBase(data[0]) ? data[0] : min, isBase(data[1]) ? data[1] : max], type.kind);
}

function rangesOf(extents: readonly Extent[]): Range[] {
  return extents.flatMap(({ range }) => (range ? [range] : []));
}

function followData(
  options: AxisOptions,
  type: ScaleType,
  extents: readonly Extent[],
  usualMargin: number,
): Range | undefined {
  const spanning = extents.filter(({ range }) => range?.every(Number.isFinite));
  const plotted = spanning.filter(({ isNote }) => !isNote);
  const firm = plotted.filter(({ isFallback }) => !isFallback);
  const counted = firm.length > 0 ? firm : plotted;
  const ranges = rangesOf([...counted, ...spanning.filter(({ isNote }) => isNote)]);
  const { length = 0 } = type.categories ?? {};
  if (length > 0) return union([[-0.5, length - 0.5], ...ranges]);
  const data = union(ranges);
  if (!data) return undefined;

  const { range = 'auto', trim = DEFAULT_TRIM } = options;
  const own = union(rangesOf(counted));
  const isWidened = own?.[0] !== data[0] || own[1] !== data[1];
  const isFlush = !isWidened && counted.every((extent) => extent.isFlush);
  const margin = options.margin ?? (isFlush ? 0 : usualMargin);
  if (typeof range === 'object' && 'last' in range) {
    const [, end] = own ?? data;
    return showable([end - range.last, end], type.kind);
  }
  if (range === 'mean-centered')
    return withMargin(aboutMean(data, samplesOf(counted, type), type), type, margin);
  if (range !== 'spike-insensitive') return padded(data, type, margin, counted);
  const kept = union(samplesOf(counted, type).flatMap((sample) => withoutSpikes(sample, trim)));
  return withMargin(kept ?? data, type, options.margin ?? TRIMMED_MARGIN);
}

export function isFixed(
  range: AxisOptions['range'],
): range is readonly [number | null, number | null] {
  return Array.isArray(range);
}

/** An end that a log axis cannot show, as after switching scales, follows the data instead. */
export function withEnds(
  [min, max]: readonly [number | null, number | null],
  otherwise: Range | undefined,
  { kind }: ScaleType,
): Range | undefined {
  const isHidden = kind === 'log' && min !== null && min <= 0;
  const yieldsToData = isHidden && otherwise && otherwise[0] < (max ?? Infinity);
  const low = (yieldsToData ? null : min) ?? otherwise?.[0] ?? max;
  const high = max ?? otherwise?.[1] ?? min;
  if (low === null || high === null) return undefined;
  if (low <= high || (min !== null && max !== null)) return showable([low, high], kind);
  // All the data lies beyond the one fixed end.
  const [below, above] = showable(min === null ? [high, high] : [low, low], kind);
  return min === null ? [below, high] : [low, above];
}

/** What an axis shows until the user zooms; `undefined` if nothing gives it a range. */
export function homeRange(
  options: AxisOptions,
  type: ScaleType,
  extents: readonly Extent[],
  usualMargin: number,
): Range | undefined {
  const automatic = followData(options, type, extents, usualMargin);
  return isFixed(options.range) ? withEnds(options.range, automatic, type) : automatic;
}
