import type { Values } from '../../arrays/column';
import { linspace } from '../../arrays/generators';
import { samplesOf } from '../../arrays/values';
import {
  checkInteger,
  checkOptionNames,
  checkPositive,
  checkRange,
  checkType,
} from '../../errors/check';
import { extentOf } from '../extent';
import { spreadOf } from './bandwidth';
import { type Kernel, kernelShape, type KernelShape } from './kernels';
import { binnedMasses, exactMasses, firstNotBelow, type Masses } from './masses';

/** The options of `kde`. */
export interface KdeOptions {
  /** Default `gaussian`. */
  kernel?: Kernel;
  /** h, by which the kernel is stretched. Default 1.06 s n^(−1/5). */
  bandwidth?: number;
  /** The points at which to estimate, or how many even ones to spread over `range`. Default 512. */
  at?: Values | number;
  /** Default: the data, and as much on each side as the kernel needs to die away. */
  range?: readonly [min: number, max: number];
  /** Whether to give the density's integral. Default `false`. */
  cumulative?: boolean;
}

/** What `kde` gives. */
export interface KdeResult {
  x: Float64Array;
  y: Float64Array;
  /** The one that was used. */
  bandwidth: number;
}

const MAX_POINTS = 2 ** 20;
/** Up to this many values the sum is exact. */
const MOST_UNBINNED = 10_000;
/** A little beyond the kernel's end, so that the kernel and not rounding decides about a value there. */
const SLACK = 1 + 1e-9;

/** Σ w·K((x − xᵢ)/h) over the masses near x; for an integral, with the weight of those before them. */
function sumsAt(
  points: Float64Array,
  { positions, weights }: Masses,
  shape: KernelShape,
  bandwidth: number,
  isCumulative: boolean,
): Float64Array {
  const kernel = isCumulative ? shape.cumulative : shape.density;
  const reach = shape.tail * bandwidth * SLACK;
  let running = 0;
  const weightThrough = isCumulative ? weights?.map((weight) => (running += weight)) : undefined;

  const sums = new Float64Array(points.length);
  for (let point = 0; point < points.length; point++) {
    const x = points[point];
    const from = reach === Infinity ? 0 : firstNotBelow(positions, x - reach);
    const to = reach === Infinity ? positions.length : firstNotBelow(positions, x + reach);
    let sum = 0;
    for (let i = from; i < to; i++) {
      const weight = weights ? weights[i] : 1;
      if (weight > 0) sum += weight * kernel((x - positions[i]) / bandwidth);
    }
    if (isCumulative && from > 0) sum += weightThrough ? weightThrough[from - 1] : from;
    sums[point] = Number.isNaN(x) ? NaN : sum;
  }
  return sums;
}

function checkKdeOptions(options: KdeOptions): void {
  checkOptionNames('kde', options, ['kernel', 'bandwidth', 'at', 'range', 'cumulative']);
  if (options.bandwidth !== undefined) checkPositive('kde', 'bandwidth', options.bandwidth);
  if (typeof options.at === 'number') checkInteger('kde', 'at', options.at, 2, MAX_POINTS);
  if (options.range !== undefined) checkRange('kde', 'range', options.range);
  checkType('kde', 'cumulative', options.cumulative ?? false, 'boolean');
}

/**
 * The kernel density estimate Σ K((x − xᵢ)/h)/(n h). Above 10,000 values they are binned first,
 * which changes the result by less than 0.1% of its peak.
 */
export function kde(values: Values, options: KdeOptions = {}): KdeResult {
  checkKdeOptions(options);
  const { at = 512, cumulative = false } = options;
  const shape = kernelShape('kde', options.kernel ?? 'gaussian');
  const samples = samplesOf('kde', 'values', values);
  const { count, min, max } = extentOf(samples);
  const bandwidth =
    options.bandwidth ?? (count > 0 ? 1.06 * spreadOf('kde', samples) * count ** -0.2 : NaN);

  const margin = bandwidth * (cumulative && shape.tail < Infinity ? shape.tail : shape.margin);
  const [from, to] = options.range ?? (count > 0 ? [min - margin, max + margin] : [0, 1]);
  const x = typeof at === 'number' ? linspace(from, to, at) : samplesOf('kde', 'at', at).slice();
  if (count === 0) return { x, y: x.map(() => NaN), bandwidth };

  const step = bandwidth / shape.resolution;
  const binCount = Math.floor((max - min) / step) + 3;
  const sums =
    count > MOST_UNBINNED && binCount < count / 2
      ? sumsAt(
          x.map((point) => point - min),
          binnedMasses(samples, min, step, binCount),
          shape,
          bandwidth,
          cumulative,
        )
      : sumsAt(x, exactMasses(samples, count), shape, bandwidth, cumulative);

  // No range holds all of a Cauchy kernel, so over the automatic one the integral is scaled to end at 1.
  const isWhole = typeof at === 'number' && !options.range;
  const total = isWhole ? sums[sums.length - 1] : count;
  const divisor = cumulative ? total : count * bandwidth;
  return { x, y: sums.map((sum) => sum / divisor), bandwidth };
}
