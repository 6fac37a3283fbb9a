import type { BoxStats, BoxStatsOptions } from '../stats/box-stats';
import type { Envelope, EnvelopeOptions } from '../stats/envelope';
import type { HistogramOptions, HistogramResult } from '../stats/histogram';

/** A column of a `RemoteTable`. */
export interface RemoteColumn {
  name: string;
  /** A `time` is given in milliseconds since 1970 UTC. */
  kind: 'number' | 'time';
  unit?: string;
}

/** What every request to a `RemoteTable` takes. */
export interface RemoteRequest {
  /** Stops the request, in the server too where that can be done. */
  signal?: AbortSignal;
}

/** The options of `RemoteTable.extent`. */
export interface RemoteExtentOptions extends RemoteRequest {
  /** Counts only the rows with x in this, both ends included. Default: all. */
  range?: readonly [min: number, max: number];
}

/** Where a table's rows lie. A row with no x is not counted. */
export interface RemoteExtent {
  /** The least and the greatest x, or `undefined` if there is no row. */
  range: readonly [min: number, max: number] | undefined;
  rowCount: number;
}

/** The options of `RemoteTable.rows`. */
export interface RemoteRowsOptions extends RemoteRequest {
  /** The x to read, both ends included. */
  range: readonly [min: number, max: number];
  /** Of more rows than this, those with the least x are given. */
  limit: number;
}

/** Rows in the order of x. A missing y is NaN. */
export interface RemoteRows {
  x: Float64Array;
  y: Float64Array;
}

/** Which rows a statistic is taken over. */
export interface RemoteSelection extends RemoteRequest {
  /** Only the rows with x in this, both ends included. Default: all. */
  xRange?: readonly [min: number, max: number];
}

/** The options of `histogram`, without weights. */
export type RemoteHistogramOptions = Omit<HistogramOptions, 'weights'> & RemoteSelection;

/** The options of `boxStats`. `method` counts only where the result is exact. */
export type RemoteBoxStatsOptions = BoxStatsOptions & RemoteSelection;

/** What `boxStats` gives, and whether to trust all of its digits. */
export interface RemoteBoxStats extends BoxStats {
  /** Whether the quantiles are estimates. `outliers` is then thinned to those that a plot can tell apart. */
  approximate: boolean;
  /** How many values lie beyond the whiskers, whether or not `outliers` has them all. */
  outlierCount: number;
}

/**
 * Columns over one x that stay in a database, which reduces them to what a plot shows.
 * A request gives all that it asks for or fails; it never gives a part.
 */
export interface RemoteTable {
  /** The column that plots run along. */
  readonly x: RemoteColumn;
  /** Those that can be plotted. */
  readonly columns: readonly RemoteColumn[];
  /** The range of x, and the number of rows. */
  extent(options?: RemoteExtentOptions): Promise<RemoteExtent>;
  /** As the function `envelope`. */
  envelope(column: string, options: EnvelopeOptions & RemoteRequest): Promise<Envelope>;
  /** The rows themselves, for a range in which they are few. */
  rows(column: string, options: RemoteRowsOptions): Promise<RemoteRows>;
  /** As the function `histogram`. */
  histogram(column: string, options?: RemoteHistogramOptions): Promise<HistogramResult>;
  /** As the function `boxStats`. */
  boxStats(column: string, options?: RemoteBoxStatsOptions): Promise<RemoteBoxStats>;
}
