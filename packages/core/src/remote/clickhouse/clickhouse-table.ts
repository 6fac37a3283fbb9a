import { checkInteger, checkOptionNames, checkRange } from '../../errors/check';
import { unknownName } from '../../errors/suggest';
import type { Envelope, EnvelopeOptions } from '../../stats/envelope';
import type { HistogramResult } from '../../stats/histogram';
import type {
  RemoteBoxStats,
  RemoteBoxStatsOptions,
  RemoteColumn,
  RemoteExtent,
  RemoteExtentOptions,
  RemoteHistogramOptions,
  RemoteRequest,
  RemoteRows,
  RemoteRowsOptions,
  RemoteSelection,
  RemoteTable,
} from '../remote-table';
import type { SqlColumn } from './columns';
import type { Connection } from './connection';
import { remoteBoxStats, remoteHistogram, type Sample } from './distributions';
import { envelopeIfComplete, remoteEnvelope } from './envelopes';
import { type Query, textOf } from './sql';

const MOST_ROWS = 10_000_000;

function plainColumn({ name, kind }: SqlColumn): RemoteColumn {
  return { name, kind };
}

export class ClickHouseTable implements RemoteTable {
  readonly x: RemoteColumn;
  readonly columns: readonly RemoteColumn[];

  readonly #connection: Connection;
  /** Quoted. */
  readonly #table: string;
  readonly #x: SqlColumn;
  readonly #columns: readonly SqlColumn[];
  /** The columns in which a missing value has been met. */
  readonly #withMissing = new Set<SqlColumn>();

  constructor(connection: Connection, table: string, x: SqlColumn, columns: readonly SqlColumn[]) {
    this.x = plainColumn(x);
    this.columns = columns.map(plainColumn);
    this.#connection = connection;
    this.#table = table;
    this.#x = x;
    this.#columns = columns;
  }

  async extent(options: RemoteExtentOptions = {}): Promise<RemoteExtent> {
    checkOptionNames('extent', options, ['range', 'signal']);
    const { range, signal } = options;
    const { value } = this.#x;
    const where = range ? this.#within('extent', 'range', range) : `isFinite(${value})`;
    const select = ['count()', `min(${value})`, `max(${value})`];
    const [[rowCount, min, max] = [0]] = await this.#run({ select, where: [where] }, signal);
    return { range: rowCount > 0 ? [min, max] : undefined, rowCount };
  }

  async envelope(column: string, options: EnvelopeOptions & RemoteRequest): Promise<Envelope> {
    checkOptionNames('envelope', options, ['range', 'buckets', 'signal']);
    const y = this.#column('envelope', column);
    const run = (query: Query): Promise<number[][]> => this.#run(query, options.signal);
    if (!this.#withMissing.has(y)) {
      const outline = await envelopeIfComplete({ x: this.#x, y, run }, options);
      if (outline) return outline;
      this.#withMissing.add(y);
    }
    return remoteEnvelope({ x: this.#x, y, run }, options);
  }

  async rows(column: string, options: RemoteRowsOptions): Promise<RemoteRows> {
    checkOptionNames('rows', options, ['range', 'limit', 'signal']);
    const { range, limit, signal } = options;
    checkInteger('rows', 'limit', limit, 1, MOST_ROWS);
    const query = {
      select: [this.#x.value, this.#column('rows', column).value],
      where: [this.#within('rows', 'range', range)],
      rest: `ORDER BY ${this.#x.order} LIMIT ${limit}`,
    };
    const rows = await this.#run(query, signal);
    return { x: Float64Array.from(rows, ([x]) => x), y: Float64Array.from(rows, ([, y]) => y) };
  }

  async histogram(column: string, options: RemoteHistogramOptions = {}): Promise<HistogramResult> {
    return remoteHistogram(this.#sample('histogram', column, options), options);
  }

  async boxStats(column: string, options: RemoteBoxStatsOptions = {}): Promise<RemoteBoxStats> {
    return remoteBoxStats(this.#sample('boxStats', column, options), options);
  }

  #sample(where: string, column: string, { xRange, signal }: RemoteSelection): Sample {
    const { value } = this.#column(where, column);
    const chosen = [`isFinite(${value})`];
    if (xRange) chosen.push(this.#within(where, 'xRange', xRange));
    return {
      value,
      run: (query) => this.#run({ ...query, where: [...chosen, ...query.where] }, signal),
    };
  }

  #within(where: string, option: string, range: readonly [number, number]): string {
    checkRange(where, option, range);
    return this.#x.within(...range);
  }

  #column(where: string, name: string): SqlColumn {
    const found = this.#columns.find((column) => column.name === name);
    if (found) return found;
    const names = this.#columns.map((column) => column.name);
    throw unknownName(where, 'numeric column', name, names);
  }

  #run(query: Query, signal: AbortSignal | undefined): Promise<number[][]> {
    return this.#connection.numbers(textOf(this.#table, query), query.select.length, signal);
  }
}
