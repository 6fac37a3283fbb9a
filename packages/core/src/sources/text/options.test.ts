import { describe, expect, test } from 'vitest';
import { openSource, readTable } from '../../index';
import { counting } from '../../testing/dirfiles';
import { expectRejects, expectThrows } from '../../testing/expect';
import { contentsOf, encode } from '../../testing/streams';

const read = async (text, options) => contentsOf(await readTable(text, options));
const times = (...stamps) => stamps.map((stamp) => Date.parse(stamp));

describe('a MATRIX column', () => {
  const under = (heading, row = String) => `${heading}\n${counting(0, 10).map(row).join('\n')}\n`;

  test.each([
    ['[MATRIX,5,1,2,3,4]', String],
    ['# [MATRIX,5,1,2,3,4]', String],
    ['t,[MATRIX,5,1,2,3,4],u', (n) => `0.5,${n},1`],
    ['t [MATRIX,5,1,2,3,4]', (n) => `0.5 ${n}`],
    ['Scan 7\nt\tz [MATRIX,5,1,2,3,4]', (n) => `0.5\t${n}`],
  ])('is filled one x at a time: %j', async (heading, row) => {
    const values = Float64Array.of(0, 5, 1, 6, 2, 7, 3, 8, 4, 9);
    const grid = { values, width: 2, height: 5, x0: 1, y0: 2, dx: 3, dy: 4 };
    const table = await readTable(under(heading, row));
    const source = await openSource(encode(under(heading, row)));
    expect([table.matrix(), await source.readMatrix(), table.warnings]).toEqual([grid, grid, []]);
    expect(source.fields.filter(({ kind }) => kind === 'matrix')).toMatchObject([
      { width: 2, height: 5 },
    ]);
  });

  test('says what it leaves over, and when it is declared wrongly', async () => {
    const table = await readTable(under('[MATRIX,6,0,0,1,1]'));
    expect(table.matrix('1')).toMatchObject({
      width: 1,
      height: 6,
      values: Float64Array.from(counting(0, 6)),
    });
    expect(table.warnings[0].message).toMatch(/leaves out the last 4 values/);
    const wrong = await readTable(under('[MATRIX,0,0]'));
    expect(wrong.warnings[0].message).toMatch(/makes no matrix/);
    expectThrows(() => wrong.matrix('1'), 'unknown-name', /declares no matrix/);
  });
});

test('a plain block of numbers is a matrix too, and its header lines are strings', async () => {
  const text = '# dark frame\n1 2 3\n4 5 6\n';
  const grid = { width: 3, height: 2, values: Float64Array.of(1, 2, 3, 4, 5, 6) };
  const source = await openSource(encode(text));
  expect([(await readTable(text)).matrix(), await source.readMatrix('MATRIX')]).toMatchObject([
    grid,
    grid,
  ]);
  expect(await source.readString('Header 1')).toBe('# dark frame');
});

describe('fixed widths', () => {
  test.each(['bin n\n0.5-1.0 4\n1.0-1.5 5\n', '   2019  2020\n1   1.5   2.5\n2   3.5   4.5\n'])(
    'are not seen in ranges, or in numbers that may be names: %j',
    async (text) => expect((await readTable(text)).dialect.widths).toBeNull(),
  );

  test('that were found bring a warning for a later line that breaks them', async () => {
    const table = await readTable(`10 20 30\n10    30\n${'10 20 30\n'.repeat(5000)}100 2 30\n`);
    expect(table.warnings.map(({ message }) => message)).toContainEqual(
      expect.stringMatching(/^line 5003: .*give widths: null/),
    );
  });

  test('part numbers that touch, and names with blanks, when they are given', async () => {
    expect(await read('123456\n 7 8 9\n', { widths: 2 })).toEqual({
      1: [12, 7],
      2: [34, 8],
      3: [56, 9],
    });
    const stations = 'station   height\nLa Paz    3640\nNew York    10 # approx\n';
    expect(await read(stations, { widths: [10, 6] })).toEqual({
      station: ['La Paz', 'New York'],
      height: [3640, 10],
    });
    await expectRejects(readTable('1', { widths: [] }), 'invalid-option', /width/);
  });

  test.each([
    [
      '  a     b    c\n1.0  20.5    3\n2.0          4\n3.0   1.5   15\n',
      [3, 6, 5],
      [20.5, NaN, 1.5],
    ],
    ['a    b     c\n1    20.5  3\n2.25       4\n3    1.5   15\n', [5, 6, 64], [20.5, NaN, 1.5]],
    ['a b\n 1.0E+00-2.0E-01\n-3.0E+00 4.0E+00\n', [8, 8], [-0.2, 4]],
  ])('are found where blanks would mislead: %j', async (text, widths, b) => {
    const table = await readTable(text);
    expect([table.dialect.widths, contentsOf(table).b, table.warnings]).toEqual([widths, b, []]);
    expect((await readTable(text, { widths: null })).dialect.widths).toBeNull();
  });
});

test.each([
  ['yyyyMMdd HHmmss', 'd t v\n20240229 235958 1\n', '2024-02-29T23:59:58Z'],
  ['yyyyMMdd', 'day;v\n20240229;1\n', '2024-02-29'],
  ['yyyy:DDD:hh:mm:ss.zzz', 'at,v\n2024:060:01:02:03.250,1\n', '2024-02-29T01:02:03.25Z'],
  ["d MMM yy 'um' h.mm a X", 'at\tv\n9 Mar 24 um 1.05 pm +0100\t1\n', '2024-03-09T12:05Z'],
  ['yy/MM/dd', 'day,v\n24/02/03,1\n', '2024-02-03'],
])('reads dates in the format %s', async (dateFormat, text, stamp) => {
  const { columns, warnings } = await readTable(text, { dateFormat });
  expect([columns.map(({ values }) => values[0]), columns[0].kind, warnings]).toEqual([
    [Date.parse(stamp), 1],
    'time',
    [],
  ]);
});

test('warns of a date format that no column has', async () => {
  expect((await readTable('1,2\n', { dateFormat: 'yyyyMMdd' })).warnings[0].message).toMatch(
    /Check dateFormat/,
  );
});

test('a zone applies to the stamps that have none', async () => {
  const text = 't\n2024-01-15 12:00\n2024-07-15 12:00\n2024-07-15T12:00Z\n2024-07-15 12:00-05:00\n';
  const zoned = ['2024-07-15T12:00Z', '2024-07-15T17:00Z'];
  expect((await read(text, { timeZone: 'Europe/Berlin' })).t).toEqual(
    times('2024-01-15T11:00Z', '2024-07-15T10:00Z', ...zoned),
  );
  expect((await read(text, { timeZone: '-03:30' })).t).toEqual(
    times('2024-01-15T15:30Z', '2024-07-15T15:30Z', ...zoned),
  );
  expect((await readTable(text)).dialect.timeZone).toBe('UTC');
  await expectRejects(readTable(text, { timeZone: 'Berlin' }), 'invalid-option', /Europe\/Berlin/);
});

test('the hour that the clocks repeat goes by the order of the rows, with a warning', async () => {
  const lines = ['01:40', '02:10', '02:40', '02:10', '02:40', '03:10'].map(
    (clock) => `27.10.2024 ${clock};1\n`,
  );
  const { columns, warnings } = await readTable(lines.join(''), { timeZone: 'Europe/Berlin' });
  expect([...columns[0].values]).toEqual(
    counting(0, 6).map((n) => Date.parse('2024-10-26T23:40Z') + n * 1_800_000),
  );
  expect(warnings).toMatchObject([
    { message: expect.stringMatching(/clocks of Europe\/Berlin change/) },
  ]);
});
