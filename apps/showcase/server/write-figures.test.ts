import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { startShowcase } from '../testing/start';

const rows = Array.from({ length: 600 }, (_, row) => `${row / 100},${Math.sin(row)},0.1`);
const files = { 'run.csv': `t (s),v (V),error\n${rows.join('\n')}\n` };
const write = (line, more = {}) => startShowcase(line.split(' '), { ...files, ...more });
const textsOf = (svg) => Array.from(svg.matchAll(/>([^<>]+)</g), ([, text]) => text);

test('--svg and --png write the figure at the size asked for, and exit', async () => {
  const { folder, exitCode, errors } = await write(
    'run.csv -x t -f 100 -n 201 -e error --ylabel <b>&Volts -y v --ylabelauto -p v -h v --svg out.svg --png out.png --pngWidth 640 --pngHeight 900',
  );
  expect([exitCode, errors]).toEqual([0, '']);
  const png = readFileSync(join(folder, 'out.png'));
  expect([png.toString('latin1', 1, 4), png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual([
    'PNG',
    640,
    900,
  ]);

  const plots = readFileSync(join(folder, 'out.svg'), 'utf8').split('<svg').slice(2).map(textsOf);
  expect(plots).toEqual([
    // Frames 100 to 300 are the seconds from 1 to 3, at 100 Hz.
    expect.arrayContaining(['t (s)', '&#60;b&#62;&#38;Volts (V)', '1.0', '3.0']),
    expect.arrayContaining(['Frequency (Hz)', '50']),
    expect.arrayContaining(['v (V)', 'Count']),
  ]);
});

test('each tab is a file of its own', async () => {
  const { folder } = await write('run.csv -T one -y v -T two -b -y t --svg out.svg');
  expect(readdirSync(folder).sort()).toEqual(['out_1.svg', 'out_2.svg', 'run.csv']);
});

test.each([
  ['run.csv -y v --png absent/out.png', /out\.png cannot be written: its folder does not exist/],
  ['run.csv -y v --plugin none.js --png out.png', /^none\.js exports no plugin/],
])('%s fails in one line', async (line, message) => {
  const { exitCode, errors } = await write(line, { 'none.js': 'export const answer = 42;' });
  expect([exitCode, errors.split('\n')]).toEqual([1, [expect.stringMatching(message), '']]);
});
