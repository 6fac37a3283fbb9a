import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Column, readTable, writeTable } from '../../index';
import { expectThrows, PROPERTY } from '../../testing/expect';
import { contentsOf } from '../../testing/streams';

test('writes names, units, times, categories and short columns', () => {
  const columns = [
    new Column([0, 1500.25], { name: 'when', kind: 'time' }),
    new Column([0.1 + 0.2, NaN], { name: 'U', unit: 'V' }),
    new Column([1], { name: 'state', categories: ['off', 'on, "hot"'] }),
  ];
  expect(writeTable(columns).split('\n')).toEqual([
    'when,U [V],state',
    '1970-01-01T00:00:00.000Z,0.30000000000000004,"on, ""hot"""',
    '1970-01-01T00:00:01.50025Z,NaN,',
    '',
  ]);
});

test('writes TSV, and semicolons with decimal commas', () => {
  expect(writeTable({ a: [1.5], b: [2] }, { delimiter: '\t' })).toBe('a\tb\n1.5\t2\n');
  expect(writeTable({ a: [1.5], b: [2] }, { decimal: ',' })).toBe('a;b\n1,5;2\n');
  expectThrows(
    () => writeTable({}, { decimal: ',', delimiter: ',' }),
    'invalid-option',
    /delimiter cannot be ","/,
  );
});

test('keeps text that a spreadsheet would run as text', () => {
  const state = new Column([0], { categories: ['@SUM(A1)'] });
  expect(writeTable({ '=1+1': [-1], '+a': [], '-b': [], 'x;=2': [], state })).toBe(
    `'=1+1,'+a,'-b,"x;=2",state\n-1,,,,'@SUM(A1)\n`,
  );
});

test('sets lagging rolling windows side by side by their rows', () => {
  const [a, b] = [
    [0, 1, 2, 3],
    [0, 1, 2],
  ].map((values) => new Column(values, { maxLength: 2 }));
  expect(writeTable({ a, b })).toBe('a,b\n,1\n2,2\n3,\n');
});

test('any doubles read back bit for bit', async () => {
  const options = fc.constantFrom({}, { delimiter: '\t' }, { decimal: ',' });
  await fc.assert(
    fc.asyncProperty(
      fc.array(fc.tuple(fc.double(), fc.double())),
      options,
      async (rows, dialect) => {
        const columns = { a: rows.map(([a]) => a), b: rows.map(([, b]) => b) };
        expect(contentsOf(await readTable(writeTable(columns, dialect)))).toEqual(columns);
      },
    ),
    PROPERTY,
  );
});
