import { createRequire } from 'node:module';
import { join } from 'node:path';
import { afterAll, describe } from 'vitest';
import { testSql, testTypesOfX } from '../../packages/core/src/testing/clickhouse-contract';

const { Session } = createRequire(join(process.env.CHDB_FOLDER, 'package.json'))('chdb');
const session = new Session();
afterAll(() => session.cleanup());

/** chdb is ClickHouse's engine without its HTTP interface, which this stands in for. */
async function askEngine(url) {
  const [, sql, format] = /^(.*) FORMAT (\w+)$/s.exec(new URL(url).searchParams.get('query'));
  try {
    return new Response((await session.queryAsync(sql, { format })).bytes());
  } catch (error) {
    return new Response(error.message, { status: 500 });
  }
}

const server = {
  options: { url: 'http://127.0.0.1', fetch: askEngine },
  create(name, columns, select, count) {
    const engine = 'MergeTree ORDER BY t SETTINGS allow_nullable_key = 1';
    session.query(`CREATE TABLE ${name} (${columns}) ENGINE = ${engine}`);
    session.query(`INSERT INTO ${name} SELECT ${select} FROM numbers(${count})`);
  },
};

const stamp = (unit, start, step) =>
  `fromUnixTimestamp64${unit}(${start} + toInt64(number) * ${step})`;

describe(`ClickHouse ${session.query('SELECT version()', 'TSV').trim()}`, () => {
  testSql(server);
  testTypesOfX(server, [
    ['DateTime64(0)', stamp('Milli', 1.7e12, 1000), 'time', (row) => 1.7e12 + row * 1000],
    ["DateTime64(3, 'Asia/Tokyo')", stamp('Milli', 1.7e12, 7), 'time', (row) => 1.7e12 + row * 7],
    ['DateTime64(3)', stamp('Milli', -500, 1), 'time', (row) => row - 500],
    ['DateTime64(6)', stamp('Micro', 1.7e15, 125), 'time', (row) => 1.7e12 + row / 8],
    [
      'DateTime64(9)',
      stamp('Nano', 1.7e18, 10_001),
      'time',
      (row) => Number(1_700_000_000_000_000_000n + BigInt(row) * 10_001n) / 1e6,
    ],
    ['Date32', "toDate32('1969-01-01') + number", 'time', (row) => Date.UTC(1969, 0, 1 + row)],
    ['Nullable(DateTime)', '1700000000 + number', 'time', (row) => 1.7e12 + row * 1000],
    ['Decimal(18, 2)', 'number / 4', 'number', (row) => row / 4],
  ]);
});
