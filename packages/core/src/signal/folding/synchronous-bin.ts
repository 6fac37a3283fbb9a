import type { Values } from '../../arrays/column';
import { checkOptionNames } from '../../errors/check';
import { binEdges, type Binning } from '../../stats/bin-edges';
import { findBin, indexBins } from '../../stats/binning';
import { completePoints, type Points } from '../samples';

/** What `synchronousBin` gives, for each bin. */
export interface SynchronousBinResult {
  centers: Float64Array;
  /** The mean over the passes; NaN with none. */
  values: Float64Array;
  /** Its standard error, s/√passes; NaN with fewer than two. */
  errors: Float64Array;
  /** How often x passed through the bin. */
  counts: Float64Array;
}

/** Calls `visit` with the mean of y over each unbroken run of rows in one bin. */
function forEachPass(
  { x, y }: Points,
  edges: Float64Array,
  visit: (bin: number, mean: number) => void,
): void {
  const { low, binsPerUnit } = indexBins(edges);
  const binOf = (row: number): number => findBin(x[row], edges, low, binsPerUnit);
  for (let start = 0, end = 0; start < x.length; start = end) {
    const bin = binOf(start);
    let sum = 0;
    for (; end < x.length && binOf(end) === bin; end++) sum += y[end] - y[start];
    if (bin >= 0) visit(bin, y[start] + sum / (end - start));
  }
}

/**
 * Averages y over repeated sweeps of x. Each pass through a bin counts once, however many samples
 * it has, so the errors hold even where neighbouring samples are correlated. Bins are as a histogram's.
 */
export function synchronousBin(x: Values, y: Values, options: Binning = {}): SynchronousBinResult {
  checkOptionNames('synchronousBin', options, ['bins', 'range', 'scale']);
  const points = completePoints('synchronousBin', { x, y });
  const edges = binEdges('synchronousBin', points.x, options);
  const centers = edges.subarray(1).map((high, bin) => edges[bin] / 2 + high / 2);
  const [counts, means, squares] = [0, 1, 2].map(() => new Float64Array(centers.length));
  forEachPass(points, edges, (bin, mean) => {
    const deviation = mean - means[bin];
    means[bin] += deviation / ++counts[bin];
    squares[bin] += deviation * (mean - means[bin]);
  });
  return {
    centers,
    values: means.map((mean, bin) => (counts[bin] > 0 ? mean : NaN)),
    errors: squares.map((sum, bin) => Math.sqrt(sum / (counts[bin] * (counts[bin] - 1)))),
    counts,
  };
}
