import type { Values } from '../arrays/column';
import { linspace } from '../arrays/generators';
import { samplesOf } from '../arrays/values';
import { checkInteger, checkOptionNames, checkRange } from '../errors/check';
import { GraticuleError } from '../errors/graticule-error';
import { checkBinCount } from './bin-edges';
import { findBin, indexBins } from './binning';

/** The options of `envelope`. */
export interface EnvelopeOptions {
  /** The x that the buckets cover. */
  range: readonly [min: number, max: number];
  /** How many. They are equally wide, and are [a, b) but for the last, which is closed. */
  buckets: number;
}

/** The outline of y over buckets of x. The four values are NaN where `count` is 0. */
export interface Envelope {
  /** One more than there are buckets. */
  edges: Float64Array;
  /** The present value with the least x. */
  first: Float64Array;
  min: Float64Array;
  max: Float64Array;
  /** The present value with the greatest x. */
  last: Float64Array;
  /** How many values are present. */
  count: Float64Array;
  /** How many rows have a missing or an infinite value. */
  missing: Float64Array;
}

export function emptyEnvelope(where: string, { range, buckets }: EnvelopeOptions): Envelope {
  checkRange(where, 'range', range);
  checkInteger(where, 'buckets', buckets, 1);
  checkBinCount(where, buckets);
  const filled = (value: number): Float64Array => new Float64Array(buckets).fill(value);
  return {
    edges: linspace(range[0], range[1], buckets + 1),
    first: filled(NaN),
    min: filled(NaN),
    max: filled(NaN),
    last: filled(NaN),
    count: filled(0),
    missing: filled(0),
  };
}

/** Reduces y to what a line needs in each bucket of x, which need not be sorted. */
export function envelope(x: Values, y: Values, options: EnvelopeOptions): Envelope {
  checkOptionNames('envelope', options, ['range', 'buckets']);
  const xs = samplesOf('envelope', 'x', x);
  const ys = samplesOf('envelope', 'y', y);
  if (xs.length !== ys.length) {
    const message = `envelope: x has ${xs.length} values and y has ${ys.length}. Trim the longer.`;
    throw new GraticuleError('length-mismatch', message);
  }

  const result = emptyEnvelope('envelope', options);
  const { edges, first, min, max, last, count, missing } = result;
  const { low, binsPerUnit } = indexBins(edges);
  const firstX = new Float64Array(count.length).fill(Infinity);
  const lastX = new Float64Array(count.length).fill(-Infinity);
  for (let row = 0; row < xs.length; row++) {
    const bucket = findBin(xs[row], edges, low, binsPerUnit);
    if (bucket < 0) continue;
    const value = ys[row];
    if (!Number.isFinite(value)) {
      missing[bucket]++;
      continue;
    }
    count[bucket]++;
    if (!(value >= min[bucket])) min[bucket] = value;
    if (!(value <= max[bucket])) max[bucket] = value;
    if (xs[row] < firstX[bucket]) {
      firstX[bucket] = xs[row];
      first[bucket] = value;
    }
    if (xs[row] >= lastX[bucket]) {
      lastX[bucket] = xs[row];
      last[bucket] = value;
    }
  }
  return result;
}
