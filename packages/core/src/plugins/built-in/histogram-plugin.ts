import { histogram } from '../../stats/histogram';
import { NORMALIZATIONS } from '../../stats/normalize';
import { completeRange } from './complete-range';
import { defineBuiltIn } from './define-built-in';

/** `histogram` as a plugin. Its bins are `edges`, or of `binWidth`, or `bins` many, or else automatic. */
export const histogramPlugin = /* @__PURE__ */ defineBuiltIn({
  name: 'histogram',
  description: 'Counts values in bins.',
  inputs: {
    values: { kind: 'vector', label: 'Values' },
    weights: { kind: 'vector', label: 'Weights', advanced: true, optional: true },
    bins: { kind: 'scalar', label: 'Number of bins', optional: true, min: 1 },
    binWidth: { kind: 'scalar', label: 'Bin width', optional: true },
    edges: { kind: 'vector', label: 'Bin edges', advanced: true, optional: true, paired: false },
    min: { kind: 'scalar', label: 'From', optional: true },
    max: { kind: 'scalar', label: 'To', optional: true },
    scale: { kind: 'choice', label: 'Spacing', choices: ['linear', 'log'], default: 'linear' },
    normalize: { kind: 'choice', label: 'Show', choices: NORMALIZATIONS, default: 'count' },
    cumulative: { kind: 'boolean', label: 'Cumulative', default: false },
  },
  outputs: {
    values: { kind: 'vector', label: 'Histogram' },
    centers: { kind: 'vector', label: 'Bin centres' },
    edges: { kind: 'vector', label: 'Bin edges' },
    counts: { kind: 'vector', label: 'Counts' },
  },
  compute({ values, bins, binWidth, edges, min, max, ...options }) {
    const byWidth = binWidth === undefined ? undefined : { width: binWidth };
    const range = completeRange(values, min, max, options.scale === 'log' ? 0 : -Infinity);
    return histogram(values, { ...options, bins: edges ?? byWidth ?? bins ?? 'auto', range });
  },
});
