import { beforeAll, expect, test } from 'vitest';
import { boxStats, envelope, histogram, logspace, openClickHouse } from '../index';

const ROWS = 30_000;
const ODD_NAME = "a`b'; DROP";

const numbers = Array.from({ length: ROWS }, (_, row) => row);
const x = numbers.map((row) => row * 0.1 - 1000);
const y = numbers.map((row) => {
  if (row % 97 === 0 || (row >= 5000 && row < 6000)) return NaN;
  if (row % 1009 === 0) return Infinity;
  return row % 2500 === 1 ? row : ((row * 7919) % 10_007) * 0.01;
});
const Y = `multiIf(number % 97 = 0, NULL, number >= 5000 AND number < 6000, nan, number % 1009 = 0, inf,
  number % 2500 = 1, toFloat64(number), (number * 7919 % 10007) * 0.01)`;

/**
 * What every version of the server must do. `server.create(name, columns, select, count)` makes a table
 * that is sorted by `t` from `numbers(count)`, and `server.options` says how to reach it.
 */
export function testSql(server) {
  const open = (table, more) => openClickHouse({ ...server.options, table, x: 't', ...more });
  let remote;
  beforeAll(async () => {
    const columns =
      "t Float64, y Nullable(Float64), `a\\`b'; DROP` Float32, `back\\\\` Int8, note String";
    const select = `number * 0.1 - 1000, ${Y}, number % 8, -1, 'text'`;
    await server.create('samples', columns, select, ROWS);
    remote = await open('samples');
  });

  test('lists the numeric columns, and the extent of x', async () => {
    expect(remote.columns.map(({ name }) => name)).toEqual(['t', 'y', ODD_NAME, 'back\\']);
    expect(await remote.extent()).toEqual({ range: [x[0], x.at(-1)], rowCount: ROWS });
    expect(await remote.extent({ range: [x[3], x[7]] })).toEqual({
      range: [x[3], x[7]],
      rowCount: 5,
    });
    expect(await remote.extent({ range: [1e9, 2e9] })).toEqual({ range: undefined, rowCount: 0 });
  });

  test.each([
    { range: [x[0], x.at(-1)], buckets: 777 },
    { range: [-1024, 1024], buckets: 256 },
    { range: [256, 512], buckets: 512 },
    { range: [-510, -490], buckets: 200 },
    { range: [0.3, 0.9], buckets: 1000 },
    { range: [-1e300, 1e300], buckets: 3 },
    { range: [1e6, 2e6], buckets: 4 },
    { range: [0, 1e-320], buckets: 2 },
    { range: [-1000, 2000], buckets: 70_000 },
  ])('an envelope of $buckets buckets over $range equals the local one', async (options) => {
    expect(await remote.envelope('y', options)).toEqual(envelope(x, y, options));
  });

  test.each([
    {},
    { bins: 100, range: [0, 100] },
    { bins: 1000, range: [0, 10], normalize: 'density' },
    { bins: { width: 250 }, cumulative: true, normalize: 'fraction' },
    { bins: [0, 0.07, 1, 50, 100.06] },
    { bins: logspace(0.01, 1e5, 82) },
    { bins: 12, scale: 'log' },
    { bins: 'auto', range: [10, 20] },
    { bins: 5, range: [-2, -1] },
  ])('histogram %# equals the local one', async (options) => {
    expect(await remote.histogram('y', options)).toEqual(histogram(y, options));
  });

  test('a histogram keeps to a range of x', async () => {
    const counted = await remote.histogram('y', { bins: 7, xRange: [x[100], x[4000]] });
    expect(counted).toEqual(histogram(y.slice(100, 4001), { bins: 7 }));
  });

  test('gives rows in order up to a limit, with NULL as NaN', async () => {
    const rows = await remote.rows('y', { range: [x[95], x[200]], limit: 5 });
    expect([[...rows.x], [...rows.y]]).toEqual([x.slice(95, 100), y.slice(95, 100)]);
  });

  test('a box of few values is exact', async () => {
    const local = boxStats(y.slice(0, 4001));
    expect(await remote.boxStats('y', { xRange: [x[0], x[4000]] })).toEqual({
      ...local,
      mean: expect.closeTo(local.mean, 10),
      outliers: local.outliers.sort(),
      outlierCount: 1,
      approximate: false,
    });
  });

  test.each([['tukey'], ['range'], [[0.03, 0.97]]])(
    'a box of many, with whiskers %s, is close and says that it is approximate',
    async (whiskers) => {
      const local = boxStats(y, { whiskers });
      const box = await remote.boxStats('y', { whiskers });
      expect(box).toMatchObject({ approximate: true, count: local.count });
      expect(box.mean).toBeCloseTo(local.mean, 9);
      for (const part of ['q1', 'median', 'q3', 'low', 'high'])
        expect(Math.abs(box[part] - local[part])).toBeLessThan(0.01 * (local.q3 - local.q1));
      expect(Math.max(...box.outliers)).toBe(Math.max(...local.outliers));
      if (whiskers === 'tukey') expect(box.outlierCount).toBe(local.outliers.length);
    },
  );

  test('a name is only ever a name', async () => {
    const rows = (column) => remote.rows(column, { range: [x[0], x[2]], limit: 9 });
    expect([...(await rows(ODD_NAME)).y]).toEqual([0, 1, 2]);
    expect([...(await rows('back\\')).y]).toEqual([-1, -1, -1]);
    await expect(rows('y) FROM samples --')).rejects.toMatchObject({ code: 'unknown-name' });
    await expect(open('samples` WHERE 1 --')).rejects.toMatchObject({ code: 'unknown-name' });
    const range = ['0 OR 1', 1];
    await expect(remote.extent({ range })).rejects.toMatchObject({ code: 'invalid-option' });
  });

  test('finds a table in a database, and names what is wrong with x', async () => {
    expect((await open('default.samples')).x.name).toBe('t');
    expect((await open('samples', { database: 'default' })).x.name).toBe('t');
    await expect(open('samples', { x: 'note' })).rejects.toThrow(/not String/);
    await expect(open('samples', { x: 'T' })).rejects.toThrow(/Did you mean "t"/);
  });

  test('an empty table has no extent, and no data in its statistics', async () => {
    await server.create('nothing', 't Float64, y Float64', 'number, number', 0);
    const empty = await open('nothing');
    expect(await empty.extent()).toEqual({ range: undefined, rowCount: 0 });
    expect(await empty.histogram('y')).toEqual(histogram([]));
    expect(await empty.boxStats('y')).toMatchObject({ count: 0, median: NaN });
  });

  testTypesOfX(server, [
    ['DateTime', '1700000000 + number * 60', 'time', (row) => 1.7e12 + row * 60_000],
    ['Date', "toDate('2020-01-01') + number", 'time', (row) => Date.UTC(2020, 0, 1 + row)],
    ['UInt8', 'intDiv(number, 4)', 'number', (row) => Math.floor(row / 4)],
    ['Int32', 'number - 500', 'number', (row) => row - 500],
    ['Float32', 'number * 0.1', 'number', (row) => Math.fround(row * 0.1)],
    [
      'Int64',
      '-1700000000000000001 + toInt64(number) * 1001',
      'number',
      (row) => Number(-1_700_000_000_000_000_001n + BigInt(row) * 1001n),
    ],
    [
      'UInt64',
      '18446744073000000001 + number * 100003',
      'number',
      (row) => Number(18_446_744_073_000_000_001n + BigInt(row) * 100_003n),
    ],
  ]);
}

let tableCount = 0;

export function testTypesOfX(server, types) {
  test.each(types)('x may be %s', async (type, select, kind, xOf) => {
    const table = `typed_${tableCount++}`;
    // With equal x, which row is the first is not defined, so their y is equal too.
    const yOf = type === 'UInt8' ? 'intDiv(number, 4)' : 'number';
    await server.create(table, `t ${type}, y Int64`, `${select}, ${yOf} * -8589934593`, 1000);
    const xs = numbers.slice(0, 1000).map(xOf);
    const ys = xs.map((at, row) => (type === 'UInt8' ? at : row) * -8_589_934_593 + 0);

    const remote = await openClickHouse({ ...server.options, table, x: 't' });
    expect(remote.x).toEqual({ name: 't', kind });
    expect(await remote.extent()).toEqual({ range: [xs[0], xs[999]], rowCount: 1000 });
    for (const range of [
      [xs[100], xs[900]],
      [-1e30, 1e30],
    ]) {
      const options = { range, buckets: 40 };
      expect(await remote.envelope('y', options)).toEqual(envelope(xs, ys, options));
    }
    const rows = await remote.rows('y', { range: [xs[8], xs[11]], limit: 99 });
    expect([...rows.x]).toEqual(xs.slice(8, 12));
  });
}
