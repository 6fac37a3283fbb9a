import type { Values } from '../arrays/column';
import type { FullGrid } from '../arrays/grid';
import { checkChoice, checkOptionNames } from '../errors/check';
import { binEdges, type Binning, type Bins, checkBinCount } from './bin-edges';
import { findBin, indexBins } from './binning';
import { completeRows } from './complete-rows';
import { centersOf } from './histogram';
import { type Normalization, NORMALIZATIONS, normalizeCounts } from './normalize';
import { readWeights, type WeightOptions } from './weights';

/** The options of `histogram2d`. */
export interface Histogram2dOptions extends WeightOptions {
  /** For both axes. Default 10. */
  bins?: Bins;
  /** The `bins`, `range` and `scale` of one axis. */
  x?: Binning;
  /** The bins along y. */
  y?: Binning;
  /** What `values` holds. Default `count`. */
  normalize?: Normalization;
}

/** A grid whose samples lie at the bins' middles. Its steps hold only for even bins; the edges always do. */
export interface Histogram2dResult extends FullGrid {
  counts: Float64Array;
  xEdges: Float64Array;
  yEdges: Float64Array;
}

function stepOf(edges: Float64Array): number {
  return (edges[edges.length - 1] - edges[0]) / (edges.length - 1);
}

/** Counts the points in a grid of bins, as `numpy.histogram2d` does but with x along the rows. */
export function histogram2d(
  xValues: Values,
  yValues: Values,
  options: Histogram2dOptions = {},
): Histogram2dResult {
  checkOptionNames('histogram2d', options, ['bins', 'x', 'y', 'weights', 'normalize']);
  const { bins, normalize = 'count' } = options;
  checkChoice('histogram2d', 'normalize', normalize, NORMALIZATIONS);
  const data = completeRows('histogram2d', xValues, yValues);
  const weights = options.weights && readWeights('histogram2d', data.x, options.weights);

  const [xEdges, yEdges] = (['x', 'y'] as const).map((axis) => {
    checkOptionNames(`histogram2d ${axis}`, options[axis] ?? {}, ['bins', 'range', 'scale']);
    return binEdges(`histogram2d ${axis}`, data[axis], { bins, ...options[axis] });
  });
  const width = xEdges.length - 1;
  const height = yEdges.length - 1;
  checkBinCount('histogram2d', width * height);

  const counts = new Float64Array(width * height);
  const [x, y] = [indexBins(xEdges), indexBins(yEdges)];
  for (let row = 0; row < data.x.length; row++) {
    const ix = findBin(data.x[row], xEdges, x.low, x.binsPerUnit);
    const iy = findBin(data.y[row], yEdges, y.low, y.binsPerUnit);
    const weight = weights ? weights[row] : 1;
    if (ix >= 0 && iy >= 0 && Number.isFinite(weight)) counts[iy * width + ix] += weight;
  }

  function areaOf(bin: number): number {
    const ix = bin % width;
    const iy = Math.floor(bin / width);
    return (xEdges[ix + 1] - xEdges[ix]) * (yEdges[iy + 1] - yEdges[iy]);
  }
  return {
    values: normalizeCounts(counts, normalize, false, areaOf),
    counts,
    width,
    height,
    x0: centersOf(xEdges)[0],
    y0: centersOf(yEdges)[0],
    dx: stepOf(xEdges),
    dy: stepOf(yEdges),
    xEdges,
    yEdges,
  };
}
