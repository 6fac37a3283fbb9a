import {
  GraticuleError,
  histogram,
  type HistogramOptions,
  type HistogramResult,
} from '@graticule/core';
import { Memo } from '../memo';
import type { PairedColumns } from '../series/paired-columns';
import type { Rows } from '../series/rows';

/** What `histogram` gives. It needs only the edges, and the values or the counts. */
export interface ReadyHistogram {
  edges: ArrayLike<number>;
  values?: ArrayLike<number>;
  counts?: ArrayLike<number>;
}

export interface Binned {
  edges: Float64Array;
  values: Float64Array;
  /** The counting error of each value. */
  errors: () => Float64Array;
}

export type BinOptions = Omit<HistogramOptions, 'weights'>;

function runningSum(values: Float64Array, isCumulative = false): Float64Array {
  let total = 0;
  return isCumulative ? values.map((value) => (total += value)) : values;
}

export function readReady({ edges, counts, values = counts }: ReadyHistogram): Binned {
  if (values?.length !== edges.length - 1) {
    const message = `Histogram: ${edges.length} edges need ${edges.length - 1} values, but there are ${values?.length ?? 0}.`;
    throw new GraticuleError('length-mismatch', message);
  }
  const shown = Float64Array.from(values);
  const errors = (): Float64Array =>
    shown.map((value, bin) => value / Math.sqrt(counts?.[bin] ?? value) || 0);
  return { edges: Float64Array.from(edges), values: shown, errors };
}

function joined(parts: readonly Float64Array[]): Float64Array {
  if (parts.length === 1) return parts[0];
  const whole = new Float64Array(parts.reduce((sum, { length }) => sum + length, 0));
  let start = 0;
  for (const part of parts) {
    whole.set(part, start);
    start += part.length;
  }
  return whole;
}

/** The data sets of one `Histogram`, which share their bins. */
export class BinPool {
  readonly #sets: (PairedColumns | undefined)[];
  readonly #whole = new Memo<HistogramResult>();

  constructor(size: number) {
    this.#sets = Array.from({ length: size }, () => undefined);
  }

  put(index: number, columns: PairedColumns | undefined): void {
    this.#sets[index] = columns;
  }

  /** The histogram of all the sets together. It is the same object until one of them changes. */
  whole(options: BinOptions): HistogramResult {
    const sets = this.#sets.flatMap((columns) => columns?.rows ?? []);
    const { bins, range, ...plain } = options;
    const binsKey =
      typeof bins === 'object' && 'version' in bins ? bins.values : JSON.stringify(bins);
    return this.#whole.get([...sets, binsKey, JSON.stringify([range, plain])], () => {
      const isWeighted = sets.some(({ extra }) => extra.weight);
      const weightsOf = ({ extra, y }: Rows): Float64Array =>
        extra.weight?.values ?? y.values.map(() => 1);
      const weights = isWeighted ? joined(sets.map(weightsOf)) : undefined;
      return histogram(joined(sets.map(({ y }) => y.values)), { ...options, weights });
    });
  }

  /** One set's part. Stacked sets are normalised together, so that the stack is the histogram of them all. */
  binned({ y, extra }: Rows, options: BinOptions, isStacked: boolean): Binned {
    const whole = this.whole(options);
    const { edges } = whole;
    const { normalize, cumulative } = options;
    const weights = extra.weight?.values;
    const own =
      this.#sets.length === 1
        ? whole
        : histogram(y.values, { bins: edges, weights, normalize, cumulative });
    const reference = isStacked ? whole : own;
    const totals = runningSum(reference.counts, cumulative);
    const scaled = (amounts: Float64Array): Float64Array =>
      amounts.map((amount, bin) => (amount * reference.values[bin]) / totals[bin] || 0);

    function errors(): Float64Array {
      const squares = weights
        ? histogram(y.values, { bins: edges, weights: weights.map((w) => w * w) }).counts
        : own.counts;
      return scaled(runningSum(squares, cumulative).map(Math.sqrt));
    }
    return {
      edges,
      values: isStacked ? scaled(runningSum(own.counts, cumulative)) : own.values,
      errors,
    };
  }
}
