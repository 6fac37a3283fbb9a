import { expect, test } from 'vitest';
import { readTable } from '../../index';
import { contentsOf, encode } from '../../testing/streams';

const AB = { a: [1.5, 3], b: [2, -4.25] };
const UNNAMED = { 1: AB.a, 2: AB.b };

test.each([
  ['commas', 'a,b\n1.5,2\n3,-4.25\n', AB],
  ['no last line end', 'a,b\n1.5,2\n3,-4.25', AB],
  ['CRLF', 'a,b\r\n1.5,2\r\n3,-4.25\r\n', AB],
  ['CR', 'a,b\r1.5,2\r3,-4.25\r', AB],
  ['padded commas', 'a, b\n 1.5 , 2\n3,\t-4.25 \n', AB],
  ['bars', 'a|b\n1.5|2\n3|-4.25\n', AB],
  ['aligned with spaces', '  a      b\n  1.5    2\n  3   -4.25  \n', AB],
  ['tabs and spaces mixed', '1.5 \t2\n3 -4.25\n', UNNAMED],
  ['semicolons and decimal commas', 'a;b\n1,5;2\n3;-4,25\n', AB],
  ['tabs and decimal commas', '120,5\t50,3\n', { 1: [120.5], 2: [50.3] }],
  ['spaces and decimal commas', '1,5 2\n3,0 -4,25\n', UNNAMED],
  ['quoted decimal commas', 'a,b\n"1,5",2\n3,"-4,25"\n', AB],
  ['every cell quoted', '"a","b"\n"1.5","2"\n"3","-4.25"\n', AB],
  ["Excel's sep line", 'sep=~\na~b\n1.5~2\n3~-4.25\n', AB],
  ['trailing delimiters', 'a,b,\n1.5,2,\n3,-4.25,\n', AB],
  ['blank rows', '\na,b\n\n1.5,2\n,\n3,-4.25\n\n', AB],
  ['comments', '# run 7\na,b\n1.5,2 # warm\n# paused\n3,-4.25\n', AB],
  ['% comments', '% from a script\n% a b\n1.5 2\n3 -4.25\n', AB],
  ["NumPy's commented names", '# a,b\n1.5,2\n3,-4.25\n', AB],
  ['a remark under the names', 'a b\n# first run\n1.5 2\n3 -4.25\n', AB],
  ['a rule under the names', 'a    b\n---  ---\n1.5  2\n3    -4.25\n', AB],
  ['a title of as many words', 'Cold test\na b\n1.5 2\n3 -4.25\n', AB],
  ['a padded title and no names', 'Cold test,\n1.5,2\n3,-4.25\n', UNNAMED],
  ['keys and values above', 'rate,1000\ngain,2.5\n\na,b\n1.5,2\n3,-4.25\n', AB],
  ['a count above', '2\n1.5 2\n3 -4.25\n', UNNAMED],
  ['zeros after the end', 'a,b\n1.5,2\n3,-4.25\n\0\0\0\0', AB],
  ['a Unicode minus', 'a,b\n1.5,2\n3,−4.25\n', AB],
  ['one column', 'a\n1.5\n3\n', { a: AB.a }],
  ['names alone', 'a,b\n', { a: [], b: [] }],
  ['duplicate names', 'a,a\n1,2\n', { a: [1], a_2: [2] }],
  ['ledger negatives and full-width digits', 'a,b\n１．５,2\n3,(4.25)\n', AB],
  ['a trailing minus', 'a,b\n1.5,2\n3,4.25-\n', AB],
  ["pandas' index", ',a\n0,1.5\n1,3\n', { 1: [0, 1], a: AB.a }],
  ["R's row names", '"a" "b"\n"x" 1.5 2\n"y" 3 -4.25\n', { 1: ['x', 'y'], ...AB }],
  [
    'missing values',
    'a,b\nNA,1\n,2\nnan,-inf\n#N/A,4\n5,\n',
    { a: [NaN, NaN, NaN, NaN, 5], b: [1, 2, -Infinity, 4, NaN] },
  ],
  ['a first row of NaN', 'nan nan\n1 2\n', { 1: [NaN, 1], 2: [NaN, 2] }],
  ['thousands', 'a;b\n1.234,5;1 000\n2.000;12\n', { a: [1234.5, 2000], b: [1000, 12] }],
  ['quoted thousands', 'a,b\n"1,234.5",1\n"2,000",2\n', { a: [1234.5, 2000], b: [1, 2] }],
  ['text with a #', 'a,b\nRun #3,1\n#N/A,2\n', { a: ['Run #3', '#N/A'], b: [1, 2] }],
  ['text padded with zeros', `a,b\n${'x'.repeat(200)}\0,1\n`, { a: ['x'.repeat(200)], b: [1] }],
  ['RFC 4180', 'a,b\n"x, ""y""\nz",1\n5" disc,2\n', { a: ['x, "y"\nz', '5" disc'], b: [1, 2] }],
  ['text alone', 'a,b\nx,y\n', { a: ['x'], b: ['y'] }],
  ['keys above a column of text', 'rate,1000\nname,b\nx,1\n', { name: ['x'], b: [1] }],
  [
    'markup as a name',
    '<img src=x onerror=f()>,=1+1\n1,2\n',
    { '<img src=x onerror=f()>': [1], '=1+1': [2] },
  ],
])('reads %s', async (_, text, expected) => {
  const table = await readTable(text);
  expect(contentsOf(table)).toEqual(expected);
  expect(table.warnings).toEqual([]);
});

test('names that could be units stay names under a line of groups', async () => {
  const { columns } = await readTable('Run,Readings,\ntime,volts,count\n1,2,3\n');
  expect(columns.map(({ name }) => name)).toEqual(['time', 'volts', 'count']);
});

test.each([
  ['a units line', 'time,T\ns,°C\n1,2\n'],
  ['brackets', 'time (s),T [°C]\n1,2\n'],
  ['brackets among spaces', '# time (s) T (°C)\n1 2\n'],
  ['full-width brackets', 'time（s）,T 【°C】\n1,2\n'],
  ['tight brackets', 'time(s),T[°C]\n1,2\n'],
])('takes units from %s', async (_, text) => {
  expect((await readTable(text)).columns).toMatchObject([
    { name: 'time', unit: 's' },
    { name: 'T', unit: '°C' },
  ]);
});

test('leaves a function and a subscript in their names', async () => {
  expect(Object.keys(contentsOf(await readTable('sin(t),x[0]\n1,2\n')))).toEqual([
    'sin(t)',
    'x[0]',
  ]);
});

test.each([
  ['2024-03-27', '2024-03-27T00:00Z'],
  ['2024-03-27T14:05:06.789+01:00', '2024-03-27T13:05:06.789Z'],
  ['2024/3/27 14:05', '2024-03-27T14:05Z'],
  ['27.03.2024,14:05:06', '2024-03-27T14:05:06Z'],
  ['3/27/24 2:05 PM', '2024-03-27T14:05Z'],
  ['27-Mar-2024 12:00 AM', '2024-03-27T00:00Z'],
  ['"March 27, 2024"', '2024-03-27T00:00Z'],
  ['14:05:06', '1970-01-01T14:05:06Z'],
])('reads the time %s', async (text, iso) => {
  const { columns, warnings } = await readTable(`${text},1\n`);
  expect(columns).toMatchObject([
    { kind: 'time', values: Float64Array.of(Date.parse(iso)) },
    { kind: 'number' },
  ]);
  expect(warnings).toEqual([]);
});

test('lets a date far down the column decide between day and month', async () => {
  const early = '01/02/2024,1\n'.repeat(10_000);
  const first = async (last) => (await readTable(`${early}${last},1\n`)).columns[0].values[0];
  expect(await first('13/02/2024')).toBe(Date.UTC(2024, 1, 1));
  expect(await first('02/13/2024')).toBe(Date.UTC(2024, 0, 2));
});

test.each([
  ['utf-8', encode('\ufeffµ €,b\n1,2\n')],
  ['utf-16le', Buffer.from('\ufeffµ €,b\n1,2\n', 'utf16le')],
  ['utf-16le', Buffer.from('µ €,b\n1,2\n', 'utf16le')],
  ['utf-16be', Buffer.from('\ufeffµ €,b\n1,2\n', 'utf16le').swap16()],
  ['windows-1252', Buffer.from('\xb5 \x80,b\n1,2\n', 'latin1')],
])('finds the encoding %s', async (encoding, bytes) => {
  const table = await readTable(bytes);
  expect(contentsOf(table)).toEqual({ 'µ €': [1], b: [2] });
  expect(table.dialect.encoding).toBe(encoding);
});

test('keeps UTF-8 in spite of a stray byte, and takes any other encoding by name', async () => {
  const stray = Buffer.concat([encode('é,ü\n1,café\n2,'), Buffer.of(0xb0, 0x0a)]);
  expect(contentsOf(await readTable(stray))).toEqual({ é: [1, 2], ü: ['café', '°'] });
  const garbled = await readTable(Buffer.concat([encode('a,b\n1,éü'), Buffer.of(0xb0, 0x0a)]));
  expect(garbled.warnings).toMatchObject([{ line: 2, column: 'b', text: 'éü\ufffd' }]);

  const gbk = Buffer.from('cec2b6c80a310a', 'hex');
  expect((await readTable(gbk)).warnings[0].message).toMatch(/give its encoding/);
  expect(contentsOf(await readTable(gbk, { encoding: 'gbk' }))).toEqual({ 温度: [1] });
});

test('finds the data under a header longer than its first sample', async () => {
  const table = await readTable(`${'# setting 12 = 3.5\n'.repeat(5000)}a,b\n${'1,2\n'.repeat(30)}`);
  expect([table.rowCount, table.header.length, table.columns[0].name]).toEqual([30, 5000, 'a']);
});

test('reports each guess, and takes each as an option', async () => {
  const text = 'Run 7\nt;v\ns;V\n1,5;2\n';
  const guessed = await readTable(text);
  expect(guessed.header).toEqual(['Run 7']);
  expect(guessed.dialect).toMatchObject({
    delimiter: ';',
    decimal: ',',
    namesLine: 2,
    unitsLine: 3,
    dataLine: 4,
  });
  expect(contentsOf(await readTable(text, guessed.dialect))).toEqual({ t: [1.5], v: [2] });

  expect(contentsOf(await readTable('2019,2020\n1,2\n', { namesLine: 1 }))).toEqual({
    2019: [1],
    2020: [2],
  });
  expect(contentsOf(await readTable('a\n1\n2\n', { dataLine: 3, namesLine: null }))).toEqual({
    1: [2],
  });
  expect(contentsOf(await readTable('1,234;1\n', { decimal: '.' }))).toEqual({ 1: [1234], 2: [1] });
  expect(contentsOf(await readTable('1\n@2\n', { comments: ['@'] }))).toEqual({ 1: [1] });
  expect(contentsOf(await readTable('01/02/2024\n', { dateOrder: 'day-first' }))).toEqual({
    1: [Date.UTC(2024, 1, 1)],
  });
});
