import type { Column } from '../arrays/column';
import { Scalar } from '../arrays/scalar';
import { GraticuleError } from '../errors/graticule-error';
import { STATISTIC_NAMES, type StatisticName, STATISTICS } from '../stats/summary';

/** What Kst calls the statistics that have another name here. */
const KST_NAMES = new Map<string, StatisticName>([
  ['sigma', 'stdDev'],
  ['ns', 'length'],
  ['imin', 'argMin'],
  ['imax', 'argMax'],
  ['minpos', 'minPositive'],
  ['sumsquared', 'sumOfSquares'],
]);

/** Parts `t.mean`, or Kst's `t:Mean`, at its last separator. `statistic` is missing if there is no such one. */
export function splitStatistic(name: string): {
  columnName: string;
  statistic: StatisticName | undefined;
} {
  const at = Math.max(name.lastIndexOf('.'), name.lastIndexOf(':'), 0);
  const suffix = name.slice(at + 1).toLowerCase();
  const statistic =
    STATISTIC_NAMES.find((known) => known.toLowerCase() === suffix) ?? KST_NAMES.get(suffix);
  return { columnName: name.slice(0, at), statistic };
}

/** One statistic of a column, computed when it is read and the column has changed. */
export class StatisticScalar extends Scalar {
  readonly column: Column;
  readonly statistic: StatisticName;
  #cache: { values: Float64Array; value: number } | undefined;

  constructor(column: Column, statistic: StatisticName) {
    super();
    this.column = column;
    this.statistic = statistic;
  }

  override get name(): string {
    return `${this.column.name}.${this.statistic}`;
  }

  override get version(): number {
    return this.column.version;
  }

  override get value(): number {
    const { values } = this.column;
    if (this.#cache?.values !== values)
      this.#cache = { values, value: STATISTICS[this.statistic](values) };
    return this.#cache.value;
  }

  override set(): void {
    throw new GraticuleError(
      'invalid-option',
      `set: ${this.name} follows its column, and cannot be set.`,
    );
  }

  protected override listen(listener: () => void): () => void {
    return this.column.subscribe(listener);
  }
}

/** The object whose changes are this one's: a statistic's column, or else itself. */
export function ownerOf<T>(object: T): T | Column {
  return object instanceof StatisticScalar ? object.column : object;
}
