import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { readArguments } from './arguments';
import { DIALECTS, DRAWINGS, MODIFIERS, SETTINGS } from './options';
import { USAGE } from './usage';

const folder = mkdtempSync(join(tmpdir(), 'graticule-'));
for (const name of ['a', 'b']) writeFileSync(join(folder, name), '1 2\n');
afterAll(() => rmSync(folder, { recursive: true }));

const read = (line) => readArguments(line.split(' '), folder);
const plotsOf = (line) => read(line).tabs.flatMap(({ plots }) => plots);
const itemsOf = (line) => plotsOf(line).flatMap(({ items }) => items);
const outline = (line) =>
  plotsOf(line).map(({ items }) => items.map(({ file, field }) => `${file}:${field}`).join(' '));

test('each field gets a plot, in which the files just named are compared', () => {
  expect(outline('a b -y 1 -y 2')).toEqual(['0:1 1:1', '0:2 1:2']);
  expect(outline('a -y 1 b -y 2 a -y 3')).toEqual(['0:1', '1:2', '0:3']);
  expect(outline('a b -z m')).toEqual(['0:m', '1:m']);
});

test('-P gathers fields in a plot, which can be returned to, until -A', () => {
  expect(outline('a -P p -y 1 -y 2 -A -y 3 -y 4 -P p -y 5')).toEqual(['0:1 0:2 0:5', '0:3', '0:4']);
});

test('-T chooses a tab, and -m its columns', () => {
  expect(read('a -T one -y 1 -T two -y 2 -m 3 -T one -h 3').tabs).toMatchObject([
    { name: 'one', plots: [{}, { items: [{ kind: 'histogram' }] }] },
    { name: 'two', columns: 3, plots: [{}] },
  ]);
});

test('options hold for all that follows, but -e only for the next curve', () => {
  expect(itemsOf('a -y 1 -x t -e s -d -r 50 -p 2 -y 3 -b -y 4')).toMatchObject([
    { x: undefined, error: undefined, style: 'line' },
    { kind: 'spectrum', sampleRate: 50, error: undefined },
    { x: 't', error: 's', style: 'points' },
    { x: 't', error: undefined, style: 'bars' },
  ]);
  expect(plotsOf('a --xlabel T --hideLegend -y 1 --xlabelauto --ylabel=V -y 2')).toMatchObject([
    { xLabel: 'T', yLabel: undefined, legend: false },
    { xLabel: undefined, yLabel: 'V', legend: false },
  ]);
});

test.each([
  ['-f 0 -n 1000', { start: 0, count: 1000 }],
  ['-f -1 -n 500', { last: 500 }],
  ['-f end -n 500', { last: 500 }],
  ['-f 20 -n -1', { start: 20 }],
  ['-f -1 -n -1', {}],
  ['-s 10 -a', { skip: 10, boxcar: true }],
])('%s is the range %j', (options, range) => {
  expect(itemsOf(`a ${options} -y 1`)[0].range).toEqual(range);
});

test('a dialect holds from where it is given', () => {
  const line = 'a -y 1 --asciiDelim ; --asciiDecimalComma --asciiDataStart 3 --asciiNoUnits b -y 1';
  expect(itemsOf(line).map(({ settings }) => settings)).toEqual([
    {},
    { delimiter: ';', widths: null, decimal: ',', dataLine: 3, unitsLine: null },
  ]);
});

test.each([
  ['a -y 1 -n 10', '-n holds for what follows it'],
  ['a -n 1.5 -y 1', '-n is "1.5", but must be a whole number'],
  ['a -r 0 -p 1', '-r is "0", but must be a number above 0'],
  ['a -a -y 1', '-a averages the frames of -s'],
  ['--png out.png', 'There is no figure to write'],
])('refuses %s', (line, message) => {
  expect(() => read(line)).toThrow(message);
});

test('--help names every option', () => {
  const words = USAGE.split(/[\s,]+/);
  const options = Object.keys({ ...DIALECTS, ...DRAWINGS, ...MODIFIERS, ...SETTINGS });
  expect(options.filter((option) => !words.includes(option))).toEqual([]);
});
