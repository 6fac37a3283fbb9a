import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { GraticuleError, readTable } from '../../index';
import { expectRejects, expectThrows, PROPERTY } from '../../testing/expect';
import { contentsOf, encode, inChunks } from '../../testing/streams';

const longText = `i,square\n${Array.from({ length: 100_000 }, (_, i) => `${i},${i * i}\n`).join('')}`;

test.each([
  ['a string', () => longText],
  ['an ArrayBuffer', () => encode(longText).buffer],
  ['a Blob', () => new Blob([longText])],
  ['a stream', () => inChunks(encode(longText), [70_001])],
  ['gzip', () => gzipSync(longText)],
  ['gzip in a stream', () => inChunks(gzipSync(longText), [1, 5000])],
])('reads %s', async (_, input) => {
  const { rowCount, columns } = await readTable(input());
  expect(rowCount).toBe(100_000);
  expect(columns[1].values.every((value, i) => value === i * i)).toBe(true);
});

test('reads a file whose later rows are much shorter, or much longer, than its first', async () => {
  const [long, short] = ['0.123456789012345,1\n'.repeat(40_000), '0,2\n'.repeat(100_000)];
  for (const text of [long + short, short + long]) {
    const { values } = (await readTable(text)).columns[1];
    expect([values.length, values.reduce((sum, value) => sum + value)]).toEqual([140_000, 240_000]);
  }
});

function writeInDialect(table, dialect) {
  const { delimiter, usesComma, exponent, banner, namesMarker, hasUnits, rowEnd } = dialect;
  const write = (value) => {
    const text = String(value).replace('e', exponent);
    return usesComma && delimiter !== ',' ? text.replace('.', ',') : text;
  };
  const rows = table.map(
    ([x, y, text]) =>
      [write(x), write(y), `"${text.replaceAll('"', '""')}"`].join(delimiter) +
      rowEnd.replace(',', delimiter),
  );
  const names =
    namesMarker + (hasUnits ? ['x [s]', 'y [V]', 'note'] : ['x', 'y', 'note']).join(delimiter);
  const text = dialect.mark + [...banner, names, ...rows].join(dialect.lineEnd);
  const bytes = Buffer.from(text, dialect.encoding === 'utf8' ? 'utf8' : 'utf16le');
  if (dialect.encoding === 'utf16be') bytes.swap16();
  return dialect.isGzipped ? gzipSync(bytes) : bytes;
}

test('any table, in any dialect and any chunks, reads back the same', async () => {
  const number = fc.double({ noNaN: true }).map((value) => value + 0);
  const note = fc.constantFrom('µs', 'a "b"', 'x\ny', 'p;q,r', '😀');
  const rows = fc.array(fc.tuple(number, number, note), { minLength: 1, maxLength: 12 });
  const dialects = fc.record({
    delimiter: fc.constantFrom(',', ';', '\t', '|', '  '),
    lineEnd: fc.constantFrom('\n', '\r\n', '\r'),
    encoding: fc.constantFrom('utf8', 'utf16le', 'utf16be'),
    mark: fc.constantFrom('', '\ufeff'),
    isGzipped: fc.boolean(),
    usesComma: fc.boolean(),
    exponent: fc.constantFrom('e', 'E', 'D'),
    banner: fc.constantFrom(
      [],
      ['Cold test of the second board', ''],
      ['# gain: 2.5', '# rate: 100'],
    ),
    namesMarker: fc.constantFrom('', '# '),
    hasUnits: fc.boolean(),
    rowEnd: fc.constantFrom('', ',', ' # checked'),
    leadingRows: fc.constantFrom(1, 1, 3000),
  });
  const sizes = fc.array(fc.integer({ min: 1, max: 40 }), { minLength: 1 });

  const property = fc.asyncProperty(rows, dialects, sizes, async (tail, dialect, cuts) => {
    const table = [...Array(dialect.leadingRows).fill([0.5, 0.25, 'start']), ...tail];
    const bytes = writeInDialect(table, dialect);
    const bulk = Math.max(1, bytes.length - 1500);
    const read = await readTable(
      inChunks(bytes, [bulk, ...Array(1500).fill(cuts).flat().slice(0, 1500)]),
    );
    const column = (index) => table.map((row) => row[index]);
    expect(contentsOf(read)).toEqual({ x: column(0), y: column(1), note: column(2) });
    expect(read.warnings).toEqual([]);
  });
  await fc.assert(property, { ...PROPERTY, numRuns: 150, endOnFailure: true });
});

test('any text gives a table of equal columns or a GraticuleError', async () => {
  const piece = fc.constantFrom(
    ...'12.,;"# \t\n\n\r-:/ae|%'.split(''),
    '2024-01-05',
    'NaN',
    'sep=',
  );
  await fc.assert(
    fc.asyncProperty(fc.array(piece, { maxLength: 40, size: 'max' }), async (pieces) => {
      const result = await readTable(pieces.join('')).catch((error) => error);
      if (result instanceof Error) expect(result).toBeInstanceOf(GraticuleError);
      else
        expect(result.columns.filter(({ values }) => values.length !== result.rowCount)).toEqual(
          [],
        );
    }),
    { ...PROPERTY, numRuns: 3000 },
  );
});

test.each([
  [
    'a bad cell',
    'a,b\n1,oops\n3,4\n',
    { a: [1, 3], b: [NaN, 4] },
    /^line 2, column b: "oops" is no number/,
  ],
  [
    'a short row',
    'a,b\n1,2\n3\n5,6\n',
    { a: [1, 3, 5], b: [2, NaN, 6] },
    /^line 3: there are 1 of 2 cells/,
  ],
  [
    'a long row',
    'a,b\n1,2\n3,4,9\n5,6\n',
    { a: [1, 3, 5], b: [2, 4, 6] },
    /^line 3: "9" is beyond the last column/,
  ],
  ['a word in one column', 'a\n1\noops\n3\n', { a: [1, NaN, 3] }, /^line 3, column a: "oops"/],
  ['numbers as names', 'nm,400,500\n1,2,3\n', { nm: [1], 400: [2], 500: [3] }, /give dataLine: 1/],
  [
    'a footer',
    'a,b\n1,2\nEnd of run\n',
    { a: [1], b: [2] },
    /^line 3: "End of run" is no row of data/,
  ],
  ['a total', 'a,b\n1,2\n3,4\nTotal,6\n', { a: [1, 3], b: [2, 4] }, /^line 4: "Total,6"/],
  ['repeated names', 'a,b\n1,2\na,b\n3,4\n', { a: [1, 3], b: [2, 4] }, /^line 3: "a,b" is no row/],
  [
    'an open quote',
    'a,b\n1,"x\n2,y\n',
    { a: [1, 2], b: ['"x', 'y'] },
    /^line 2: a quote is never closed/,
  ],
  ['1,234 with no proof', 'a;b\n1,234;1\n', { a: [1.234], b: [1] }, /"1,234".*give decimal: '\.'/],
  ['one column of decimal commas', 'a\n1,5\n2,25\n', { a: [1.5, 2.25] }, /give delimiter: ','/],
  [
    'a date with no proof',
    'a\n01/02/2024\n',
    { a: [Date.UTC(2024, 0, 2)] },
    /give dateOrder: 'day-first'/,
  ],
])('warns of %s', async (_, text, expected, message) => {
  const table = await readTable(text);
  expect(contentsOf(table)).toEqual(expected);
  expect(table.warnings.map((warning) => warning.message)).toEqual([
    expect.stringMatching(message),
  ]);
});

test('counts lines rightly far into a file, and caps its warnings', async () => {
  const { warnings } = await readTable(longText.replaceAll('\n', '\r\n') + '1,x\r\n'.repeat(150));
  expect(warnings[0]).toMatchObject({ line: 100_002, column: 'square', text: 'x' });
  expect(warnings.slice(100)).toEqual([{ message: 'and 50 more warnings.' }]);
});

test.each([
  ['', 'empty-file', /^run\.csv is empty/],
  [' \n\n', 'empty-file', /is empty/],
  [gzipSync(''), 'empty-file', /is empty/],
  [
    new Uint8Array(5000).map((_, i) => (i * 37) % 256),
    'unsupported-format',
    /^run\.csv is a binary file/,
  ],
  [new Uint8Array(100), 'unsupported-format', /is a binary file/],
  [encode('PK\x03\x04abc'), 'unsupported-format', /Excel workbook/],
  ['<!DOCTYPE html>\n<p>404</p>', 'unsupported-format', /an HTML page/],
  ['{"a": [1, 2]}', 'unsupported-format', /is JSON/],
  ['Dear reader\nthis is only a letter\nbye\n', 'unsupported-format', /no table/],
  [gzipSync(longText).subarray(0, 5000), 'corrupt-file', /^run\.csv: the gzip data is cut short/],
  ['7'.repeat(17 << 20), 'limit-exceeded', /a line of more than 16 MiB/],
])('refuses bad file %#', async (input, code, message) => {
  await expectRejects(readTable(input, { name: 'run.csv' }), code, message);
});

test('refuses wrong options and inputs', async () => {
  await expectRejects(
    readTable('1', { delimeter: ',' }),
    'invalid-option',
    /Did you mean "delimiter"/,
  );
  await expectRejects(readTable('1', { delimiter: '::' }), 'invalid-option', /one ASCII character/);
  await expectRejects(readTable(42), 'invalid-option', /the input is 42/);
});

test('gives a column by name or position, and the nearest name for a wrong one', async () => {
  const table = await readTable('time (s),state\n1,on\n2,off\n3,on\n');
  expect(table.column('1')).toBe(table.column('time'));
  expect(table.column('time').unit).toBe('s');
  expect(table.column('state')).toMatchObject({
    categories: ['on', 'off'],
    values: Float64Array.of(0, 1, 0),
  });
  expectThrows(() => table.column('tme'), 'unknown-name', /Did you mean "time"/);
});

test('reports progress to the end, and can be aborted', async () => {
  const seen = [];
  await readTable(longText, { onProgress: (progress) => seen.push(progress) });
  const total = longText.length;
  expect([seen[0], seen.at(-1)]).toEqual([
    { loaded: 0, total },
    { loaded: total, total },
  ]);

  const stopper = new AbortController();
  const read = readTable(gzipSync(longText), {
    signal: stopper.signal,
    onProgress: () => stopper.abort(),
  });
  await expect(read).rejects.toMatchObject({ name: 'AbortError' });
});
