import { checkOptionNames, checkPositive, checkType, invalidOption } from '../../errors/check';
import { GraticuleError } from '../../errors/graticule-error';
import { unknownName } from '../../errors/suggest';
import type { RemoteRequest, RemoteTable } from '../remote-table';
import { addressOf } from './address';
import { ClickHouseTable } from './clickhouse-table';
import { sqlColumn } from './columns';
import { Connection } from './connection';
import { quoted } from './sql';

/** The options of `openClickHouse`. */
export interface ClickHouseOptions extends RemoteRequest {
  /** The server's HTTP interface, such as `http://localhost:8123`, or a proxy's path on this site. */
  url: string | URL;
  /** A table or a view: `samples`, or `lab.samples`. */
  table: string;
  /** Default: the user's own, unless `table` names one. */
  database?: string;
  /** The column that plots run along: a number, a `Date`, a `DateTime` or a `DateTime64`. */
  x: string;
  /** Default `default`. */
  user?: string;
  /** It is sent in a header, and kept out of every URL and message. */
  password?: string;
  /** Stands in for the global `fetch`, to add headers or to go another way. */
  fetch?: (url: string, init: RequestInit) => Promise<Response>;
  /** Milliseconds after which a query is given up. Default 120,000. */
  timeout?: number;
}

const WHERE = 'openClickHouse';
const OPTIONS = ['url', 'table', 'database', 'x', 'user', 'password', 'fetch', 'timeout', 'signal'];
const USUAL_TIMEOUT_MS = 120_000;

function checkOptions(options: ClickHouseOptions): void {
  if (typeof options === 'string')
    throw new GraticuleError(
      'invalid-option',
      `${WHERE}: give an object, as in { url, table, x }.`,
    );
  checkOptionNames(WHERE, options, OPTIONS);
  const { table, database = 'default', x, user = '', password = '', fetch, timeout = 1 } = options;
  for (const [option, name] of Object.entries({ table, database, x })) {
    if (typeof name !== 'string' || name === '') throw invalidOption(WHERE, option, name, 'a name');
  }
  checkType(WHERE, 'user', user, 'string');
  if (typeof password !== 'string')
    throw new GraticuleError('invalid-option', `${WHERE}: password must be a string.`);
  if (fetch !== undefined) checkType(WHERE, 'fetch', fetch, 'function');
  checkPositive(WHERE, 'timeout', timeout);
}

interface Described {
  /** Quoted. */
  name: string;
  /** The name and the type of each column. */
  described: string[][];
}

/** A dot parts the database from the table. Failing that, a table may have it in its name. */
async function describeTable(
  connection: Connection,
  { table, database, signal }: ClickHouseOptions,
): Promise<Described> {
  async function describe(...parts: string[]): Promise<Described> {
    const name = parts.map(quoted).join('.');
    return { name, described: await connection.texts(`DESCRIBE TABLE ${name}`, signal) };
  }
  if (database !== undefined) return describe(database, table);
  const parts = /^([^.]+)\.(.+)$/s.exec(table);
  if (!parts) return describe(table);
  try {
    return await describe(parts[1], parts[2]);
  } catch (error) {
    return describe(table).catch(() => {
      throw error;
    });
  }
}

/** Opens a ClickHouse table over HTTP. The server aggregates, so a `Distributed` table uses its shards. */
export async function openClickHouse(options: ClickHouseOptions): Promise<RemoteTable> {
  checkOptions(options);
  const fetch = options.fetch ?? ((url, init) => globalThis.fetch(url, init));
  const timeout = options.timeout ?? USUAL_TIMEOUT_MS;
  const connection = new Connection(addressOf(options), fetch, timeout);
  await connection.negotiate(options.signal);
  const { name, described } = await describeTable(connection, options);

  const columns = described.flatMap(([column, type]) => sqlColumn(column, type) ?? []);
  const x = columns.find((column) => column.name === options.x);
  if (x) return new ClickHouseTable(connection, name, x, columns);
  const type = described.find(([column]) => column === options.x)?.[1];
  if (type) throw invalidOption(WHERE, 'x', options.x, `a column of numbers or times, not ${type}`);
  const names = columns.map((column) => column.name);
  throw unknownName(WHERE, 'column', options.x, names);
}
