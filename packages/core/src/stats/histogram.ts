import type { Values } from '../arrays/column';
import { samplesOf } from '../arrays/values';
import { checkChoice, checkOptionNames, checkType } from '../errors/check';
import { binEdges, type Binning } from './bin-edges';
import { findBin, indexBins } from './binning';
import { type Normalization, NORMALIZATIONS, normalizeCounts } from './normalize';
import { readWeights, type WeightOptions } from './weights';

/** The options of `histogram`. */
export interface HistogramOptions extends Binning, WeightOptions {
  /** What `values` holds. Default `count`. */
  normalize?: Normalization;
  /** Whether `values` is summed from the left. Default `false`. */
  cumulative?: boolean;
}

/** What `histogram` gives. */
export interface HistogramResult {
  /** One more than there are bins. */
  edges: Float64Array;
  /** The middle of each bin, on the bins' own scale. */
  centers: Float64Array;
  /** How many values, or how much weight, fell in each. */
  counts: Float64Array;
  /** The counts, normalised and accumulated as asked. */
  values: Float64Array;
}

function count(samples: Float64Array, edges: Float64Array): Float64Array {
  const { low, binsPerUnit } = indexBins(edges);
  // The first place takes the values that have no bin.
  const counts = new Int32Array(edges.length);
  let i = 0;
  // Finding four bins before counting any lets the processor overlap the work.
  for (; i + 3 < samples.length; i += 4) {
    const first = findBin(samples[i], edges, low, binsPerUnit);
    const second = findBin(samples[i + 1], edges, low, binsPerUnit);
    const third = findBin(samples[i + 2], edges, low, binsPerUnit);
    const fourth = findBin(samples[i + 3], edges, low, binsPerUnit);
    counts[first + 1]++;
    counts[second + 1]++;
    counts[third + 1]++;
    counts[fourth + 1]++;
  }
  for (; i < samples.length; i++) counts[findBin(samples[i], edges, low, binsPerUnit) + 1]++;
  return new Float64Array(counts.subarray(1));
}

function weigh(samples: Float64Array, edges: Float64Array, weights: Float64Array): Float64Array {
  const { low, binsPerUnit } = indexBins(edges);
  const totals = new Float64Array(edges.length - 1);
  for (let i = 0; i < samples.length; i++) {
    const bin = findBin(samples[i], edges, low, binsPerUnit);
    if (bin >= 0 && Number.isFinite(weights[i])) totals[bin] += weights[i];
  }
  return totals;
}

export function centersOf(edges: Float64Array, scale?: Binning['scale']): Float64Array {
  const middle = (a: number, b: number): number =>
    scale === 'log' ? Math.sqrt(a) * Math.sqrt(b) : a / 2 + b / 2;
  return edges.subarray(1).map((edge, bin) => middle(edges[bin], edge));
}

/** Counts the values in bins [a, b), the last one closed, as `numpy.histogram` does. */
export function histogram(values: Values, options: HistogramOptions = {}): HistogramResult {
  checkOptionNames('histogram', options, [
    'bins',
    'range',
    'scale',
    'weights',
    'normalize',
    'cumulative',
  ]);
  const { normalize = 'count', cumulative = false, weights } = options;
  checkChoice('histogram', 'normalize', normalize, NORMALIZATIONS);
  checkType('histogram', 'cumulative', cumulative, 'boolean');
  const samples = samplesOf('histogram', 'values', values);

  const edges = binEdges('histogram', samples, options);
  const counts = weights
    ? weigh(samples, edges, readWeights('histogram', samples, weights))
    : count(samples, edges);
  return {
    edges,
    centers: centersOf(edges, options.scale),
    counts,
    values: normalizeCounts(counts, normalize, cumulative, (bin) => edges[bin + 1] - edges[bin]),
  };
}
