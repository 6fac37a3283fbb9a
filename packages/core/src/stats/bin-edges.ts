import type { Values } from '../arrays/column';
import { linspace, logspace } from '../arrays/generators';
import { samplesOf } from '../arrays/values';
import {
  checkChoice,
  checkInteger,
  checkOptionNames,
  checkPositive,
  checkRange,
} from '../errors/check';
import { GraticuleError } from '../errors/graticule-error';
import { extentOf } from './extent';
import { quantilesOf } from './quantile';
import { Ranking } from './ranking';

/** A count of bins, their edges, their width, or NumPy's `auto` rule. */
export type Bins = number | Values | { width: number } | 'auto';

/** How values are divided into bins. */
export interface Binning {
  /** Default 10. */
  bins?: Bins;
  /** What the bins cover, unless their edges are given. Default: the data. */
  range?: readonly [min: number, max: number];
  /** With `log`, the bins are even in log x, and a `width` is in decades. Default `linear`. */
  scale?: 'linear' | 'log';
}

const MAX_BINS = 2 ** 24;
/** The rule asks for more only when a given range is far wider than the data. */
const MOST_AUTOMATIC_BINS = 100_000;

export function checkBinCount(where: string, count: number): void {
  if (count <= MAX_BINS) return;
  throw new GraticuleError(
    'limit-exceeded',
    `${where}: that makes ${count} bins, but there can be at most ${MAX_BINS}. Use wider ones.`,
  );
}

function givenEdges(where: string, bins: Values): Float64Array {
  const edges = samplesOf(where, 'bins', bins).slice();
  checkBinCount(where, edges.length - 1);
  const wrongAt = edges.findIndex((edge, i) => Number.isNaN(edge) || edge < edges[i - 1]);
  if (edges.length >= 2 && wrongAt < 0) return edges;
  const problem =
    wrongAt < 0 ? `there are ${edges.length} edges` : `bins[${wrongAt}] is ${edges[wrongAt]}`;
  throw new GraticuleError(
    'invalid-option',
    `${where}: ${problem}, but edges must be two or more rising numbers.`,
  );
}

/** As in NumPy, equal ends are moved apart by a half; or by more, where a half would be lost. */
function coveredRange(values: Float64Array, { range, scale }: Binning): readonly [number, number] {
  const extent = range ? undefined : extentOf(values, scale === 'log' ? 0 : -Infinity);
  const [min, max] = range ?? [extent?.min ?? NaN, extent?.max ?? NaN];
  if (Number.isNaN(min)) return scale === 'log' ? [1, 10] : [0, 1];
  if (min < max) return [min, max];
  const { MIN_VALUE, MAX_VALUE } = Number;
  if (scale === 'log') return [Math.max(min / 2, MIN_VALUE), Math.min(max * 2, MAX_VALUE)];
  const half = Math.max(0.5, Math.abs(min) * 1e-10);
  return [Math.max(min - half, -MAX_VALUE), Math.min(max + half, MAX_VALUE)];
}

/** The narrower of Sturges' and Freedman–Diaconis' bins, the latter no less than half of range/√n. */
export function automaticCountFrom(
  { count, span, iqr }: { count: number; span: number; iqr: number },
  covered: number,
): number {
  const sturges = span / (Math.log2(count) + 1);
  const freedmanDiaconis = 2 * iqr * count ** (-1 / 3);
  const width = Math.min(sturges, Math.max(freedmanDiaconis, span / Math.sqrt(count) / 2));
  const bins = Math.ceil(covered / width);
  return width > 0 && bins >= 1 ? Math.min(bins, MOST_AUTOMATIC_BINS) : 1;
}

function automaticCount(
  values: Float64Array,
  [min, max]: readonly [number, number],
  isLog: boolean,
): number {
  const straighten = isLog ? Math.log10 : (value: number): number => value;
  const inside = values.map((value) => (value >= min && value <= max ? straighten(value) : NaN));
  const extent = extentOf(inside);
  const [q1, q3] = quantilesOf(new Ranking(inside, true), [0.25, 0.75]);
  const spread = { count: extent.count, span: extent.max - extent.min, iqr: q3 - q1 };
  return automaticCountFrom(spread, straighten(max) - straighten(min));
}

function edgesOfWidth(
  where: string,
  [min, max]: readonly [number, number],
  width: number,
  isLog: boolean,
): Float64Array {
  checkPositive(where, 'bins.width', width);
  // A range of whole bins, such as 0.3 / 0.1, must not gain one by rounding.
  const exact = (isLog ? Math.log10(max) - Math.log10(min) : max - min) / width;
  const count = Math.max(1, Math.ceil(exact * (1 - 1e-12)));
  checkBinCount(where, count);
  const edges = new Float64Array(count + 1).map((_, i) =>
    isLog ? min * 10 ** (i * width) : min + i * width,
  );
  edges[count] = Math.max(edges[count], max);
  return edges;
}

export function binEdges(where: string, values: Float64Array, binning: Binning): Float64Array {
  const { bins = 10, range, scale = 'linear' } = binning;
  checkChoice(where, 'scale', scale, ['linear', 'log']);
  const isLog = scale === 'log';
  if (range !== undefined) checkRange(where, 'range', range);
  if (range !== undefined && isLog) checkPositive(where, 'range[0], on a log scale,', range[0]);
  if (typeof bins === 'object' && 'length' in bins) return givenEdges(where, bins);

  const covered = coveredRange(values, binning);
  if (typeof bins === 'object') {
    checkOptionNames(`${where} bins`, bins, ['width']);
    return edgesOfWidth(where, covered, bins.width, isLog);
  }
  if (typeof bins === 'string') checkChoice(where, 'bins', bins, ['auto']);
  const count = bins === 'auto' ? automaticCount(values, covered, isLog) : bins;
  checkInteger(where, 'bins', count, 1);
  checkBinCount(where, count);
  return (isLog ? logspace : linspace)(covered[0], covered[1], count + 1);
}
