import { checkChoice, checkOptionNames, checkType } from '../../errors/check';
import { automaticCountFrom, binEdges } from '../../stats/bin-edges';
import { boxStats, checkBoxOptions, notchOf, TUKEY_REACH } from '../../stats/box-stats';
import { histogram, type HistogramResult } from '../../stats/histogram';
import { NORMALIZATIONS } from '../../stats/normalize';
import type {
  RemoteBoxStats,
  RemoteBoxStatsOptions,
  RemoteHistogramOptions,
} from '../remote-table';
import { binGroups } from './binning';
import { between, double, type Query } from './sql';

/** The present values of one column in the chosen rows. */
export interface Sample {
  value: string;
  run(query: Query): Promise<number[][]>;
}

/** Up to this many values are fetched, for exact quantiles. */
const MOST_FETCHED = 8192;
/** Outliers are thinned to one in each of this many equal parts of the data's range. */
const OUTLIER_CELLS = 2000;
/** The digest holds Float32s. */
const LARGEST_DIGESTED = 1e30;

interface Overview {
  count: number;
  min: number;
  max: number;
  mean: number;
  /** From a random sample. */
  quartiles: number[];
}

async function overviewOf(sample: Sample, value: string, where: string[] = []): Promise<Overview> {
  const quartiles = [1, 2, 3].map((place) => `quantiles(0.25, 0.5, 0.75)(${value})[${place}]`);
  const select = ['count()', `min(${value})`, `max(${value})`, `avg(${value})`, ...quartiles];
  const [[count, min, max, mean, ...rest] = [0]] = await sample.run({ select, where });
  return { count, min, max, mean, quartiles: rest };
}

async function fetchValues({ value, ...sample }: Sample, where: string[] = []): Promise<number[]> {
  // With room for rows that have come since they were counted.
  const rows = await sample.run({ select: [value], where, rest: `LIMIT ${4 * MOST_FETCHED}` });
  return rows.flat();
}

async function edgesOf(sample: Sample, options: RemoteHistogramOptions): Promise<Float64Array> {
  const { value } = sample;
  const { bins, range, scale } = options;
  const edgesFor = (values: number[], chosen = bins): Float64Array =>
    binEdges('histogram', Float64Array.from(values), { bins: chosen, range, scale });
  // This also checks the options, before any is put in a query.
  const withoutData = edgesFor([]);
  const areListed = typeof bins === 'object' && 'length' in bins;
  if (areListed || (range && bins !== 'auto')) return withoutData;

  const where = scale === 'log' ? [`${value} > 0`] : [];
  if (range) where.push(between(value, ...range));
  const select = ['count()', `min(${value})`, `max(${value})`];
  const [[count, ...ends] = [0]] = await sample.run({ select, where });
  if (count === 0) return withoutData;
  if (bins !== 'auto') return edgesFor(ends);
  if (count <= MOST_FETCHED) return edgesFor(await fetchValues(sample, where));

  const straighten = scale === 'log' ? Math.log10 : (plain: number): number => plain;
  const { quartiles } = await overviewOf(sample, value, where);
  const widthOf = (low: number, high: number): number => straighten(high) - straighten(low);
  const [low, high] = range ?? ends;
  const spread = {
    count,
    span: widthOf(ends[0], ends[1]),
    iqr: widthOf(quartiles[0], quartiles[2]),
  };
  return edgesFor(ends, automaticCountFrom(spread, widthOf(low, high)));
}

export async function remoteHistogram(
  sample: Sample,
  options: RemoteHistogramOptions,
): Promise<HistogramResult> {
  const names = ['bins', 'range', 'scale', 'normalize', 'cumulative', 'xRange', 'signal'];
  checkOptionNames('histogram', options, names);
  const { scale, normalize = 'count', cumulative = false } = options;
  checkChoice('histogram', 'normalize', normalize, NORMALIZATIONS);
  checkType('histogram', 'cumulative', cumulative, 'boolean');

  const edges = await edgesOf(sample, options);
  const counts = new Float64Array(edges.length - 1);
  for (const { start, range, where, index } of binGroups(sample.value, edges)) {
    const rows = await sample.run({
      select: [index, 'count()'],
      where: [between(sample.value, ...range), ...where],
      rest: `GROUP BY ${index}`,
    });
    for (const [bin, count] of rows) counts[start + bin] = count;
  }
  // Each bin's lower edge lies in that bin, unless the bin is empty or begins at −∞.
  const members = edges.subarray(0, -1).map((edge) => Math.max(edge, -Number.MAX_VALUE));
  return histogram(members, { bins: edges, weights: counts, scale, normalize, cumulative });
}

/** By t-digest, of values that are first brought near 0 and 1, so that an offset costs no digits. */
async function estimateQuantiles(
  sample: Sample,
  { min, max, quartiles: [q1, centre, q3] }: Overview,
  probabilities: number[],
): Promise<number[]> {
  const unit = q3 - q1 || max / 2 - min / 2 || 1;
  const scaled = `(${sample.value} - ${double(centre)}) / ${double(unit)}`;
  const bounded = `least(greatest(${scaled}, ${double(-LARGEST_DIGESTED)}), ${double(LARGEST_DIGESTED)})`;
  const digest = `quantilesTDigest(${probabilities.map(double).join(', ')})(${bounded})`;
  const select = probabilities.map((_, index) => `${digest}[${index + 1}]`);
  const [estimates] = await sample.run({ select, where: [] });
  return estimates.map((estimate, index) => {
    if (probabilities[index] % 1 === 0) return probabilities[index] === 0 ? min : max;
    return Math.max(min, Math.min(max, centre + estimate * unit));
  });
}

interface Reach {
  /** The least and the greatest value within the fences. */
  inside: number[];
  outliers: Float64Array;
  outlierCount: number;
}

async function reachOf(sample: Sample, { min, max }: Overview, fences: number[]): Promise<Reach> {
  const { value } = sample;
  const side = `((${value} > ${double(fences[1])}) - (${value} < ${double(fences[0])}))`;
  const width = max / OUTLIER_CELLS - min / OUTLIER_CELLS || 1;
  const cell = `toInt32(${side} * (1 + floor(${value} / ${double(width)} - ${double(min / width)})))`;
  const select = [cell, 'count()', `min(${value})`, `max(${value})`];
  const rows = await sample.run({ select, where: [], rest: `GROUP BY ${cell}` });

  const beyond = rows.filter(([key]) => key !== 0);
  return {
    inside: rows.find(([key]) => key === 0)?.slice(2) ?? [],
    outliers: Float64Array.from(beyond, ([key, , low, high]) => (key < 0 ? low : high)).sort(),
    outlierCount: beyond.reduce((total, [, count]) => total + count, 0),
  };
}

export async function remoteBoxStats(
  sample: Sample,
  options: RemoteBoxStatsOptions,
): Promise<RemoteBoxStats> {
  checkOptionNames('boxStats', options, ['whiskers', 'method', 'xRange', 'signal']);
  checkBoxOptions('boxStats', options);
  const { whiskers = 'tukey', method } = options;
  const overview = await overviewOf(sample, sample.value);
  const { count, mean, min, max } = overview;
  if (count <= MOST_FETCHED) {
    const exact = boxStats(await fetchValues(sample), { whiskers, method });
    exact.outliers.sort();
    return { ...exact, approximate: false, outlierCount: exact.outliers.length };
  }

  const asked = typeof whiskers === 'string' ? [] : whiskers;
  const probabilities = [0.25, 0.5, 0.75, ...asked];
  const [q1, median, q3, ...ends] = await estimateQuantiles(sample, overview, probabilities);
  const reach = TUKEY_REACH * (q3 - q1);
  const usualFences = whiskers === 'range' ? [min, max] : [q1 - reach, q3 + reach];
  const fences = ends.length > 0 ? ends : usualFences;
  const { inside, ...beyond } = await reachOf(sample, overview, fences);
  const [low, high] = ends.length > 0 ? ends : [Math.min(q1, ...inside), Math.max(q3, ...inside)];
  const notch = notchOf(q3 - q1, count);
  return { count, mean, median, q1, q3, low, high, notch, ...beyond, approximate: true };
}
