import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { openSource } from '../../index';
import { bytesOf, counting, dirfileOf, FORMAT, framesOf } from '../../testing/dirfiles';
import { expectRejects } from '../../testing/expect';

async function read(files, name, range) {
  return [...(await (await openSource(files, { name: 'run' })).readVector(name, range))];
}

test('reads gzipped raw files, whether or not the format says so', async () => {
  const { t, v } = framesOf(0, 2);
  const packed = { 't.gz': gzipSync(t), 'v.gz': gzipSync(v) };
  for (const format of [FORMAT, `/ENCODING gzip\n${FORMAT}`]) {
    expect(await read({ format, ...packed }, 'scaled')).toEqual([0, 2, 4, 6, 8]);
  }
  expect(await read({ format: 'a RAW c 1', a: Uint8Array.of(0x1f, 0x8b) }, 'a')).toEqual([31, 139]);
});

test('frames before an offset, and samples before a first match, are missing', async () => {
  const late = dirfileOf(2, 'FRAMEOFFSET 2\nheld MPLEX t t 3\nbehind PHASE t -1\n');
  expect(await read(late, 't')).toEqual([NaN, NaN, 0, 1]);
  expect(await read(late, 'behind')).toEqual([NaN, NaN, NaN, 0]);
  const long = dirfileOf(2000, 'held MPLEX t t 3\n');
  expect(await read(long, 'held', { count: 5 })).toEqual([NaN, NaN, NaN, 3, 3]);
  expect(await read(long, 'held', { last: 1 })).toEqual([3]);
});

test('takes a rate from a CONST, names from a SARRAY, and leaves hidden fields unlisted', async () => {
  const format = 'n CONST UINT8 2\nk RAW UINT8 n\nnames SARRAY a b\nmode SINDIR k names\n/HIDDEN k';
  const source = await openSource({ format, k: Uint8Array.of(1, 0, 5, 0) });
  const mode = source.column('mode');
  await source.settled();
  expect(source.fields.map(({ name }) => name)).toEqual(['n', 'names', 'mode', 'INDEX']);
  expect([[...mode], mode.categories, mode.samplesPerFrame]).toEqual([[1, 0, NaN], ['a', 'b'], 2]);
});

test('reads the doubles of an old ARM processor', async () => {
  const a = bytesOf(Uint32Array, [0x3ff80000, 0]);
  expect(await read({ format: '/ENDIAN little arm\na RAW FLOAT64 1', a }, 'a')).toEqual([1.5]);
});

const doubling = counting(0, 60).map((n) => `d${n + 1} MULTIPLY d${n} d${n}\n`);

test.each([
  ['a LINCOM b 1 0\nb PHASE a 1', 'corrupt-file', /line 6: these fields make a cycle: a → b → a/],
  ['/ALIAS a b\n/ALIAS b a', 'corrupt-file', /cycle: a → b → a/],
  ['/ALIAS a a/b\n/ALIAS a/b a', 'corrupt-file', /cycle/],
  [`/ALIAS d0 t\n${doubling.join('')}/ALIAS a d60`, 'limit-exceeded', /more than 500 inputs/],
  ['a RECIP absent 1', 'corrupt-file', /"absent" does not exist/],
  ['a BIT v 60 8', 'corrupt-file', /within 64/],
  ['a RAW INT24 1', 'corrupt-file', /no data type "INT24"/],
  ['a RAW INT8 1', 'read-failed', /no such file/],
  ['a LINTERP t ../../table', 'forbidden-path', /allowOutsidePaths/],
  ['a LINTERP t format', 'corrupt-file', /line 1: .* is not two real numbers/],
])('a field that is wrong says why, and spoils no other: %s', async (lines, code, message) => {
  await expectRejects(read(dirfileOf(2, lines), 'a'), code, message);
  expect(await read(dirfileOf(2, lines), 't')).toEqual([0, 1]);
});

test.each([
  ['/INCLUDE sub/format', 'corrupt-file', /includes make a cycle: format → sub\/format → format/],
  ['/INCLUDE sub/../../format', 'forbidden-path', /^run: format, line 6: the path/],
  ['/INCLUDE /format', 'forbidden-path', /leads out of the folder/],
  ['/INCLUDE ..\\\\format', 'forbidden-path', /leads out of the folder/],
  ['/ENCODING flac', 'unsupported-format', /^run uses the encoding "flac"/],
  ['/FRAMEOFFSET 200000000', 'limit-exceeded', /claims 200000002 samples/],
  ['a STRING "open', 'corrupt-file', /line 6: a quote/],
  ['a LINCOMB t 1 0', 'corrupt-file', /no field type "LINCOMB"/],
  ['t RAW INT8 1', 'corrupt-file', /"t" is defined twice/],
])('refuses a format with %s', async (line, code, message) => {
  await expectRejects(
    read({ ...dirfileOf(2, line), 'sub/format': 'INCLUDE ../format' }, 't'),
    code,
    message,
  );
});

test('a format file by itself asks for its folder', async () => {
  await expectRejects(
    openSource(new File([FORMAT], 'format')),
    'unsupported-format',
    /whole folder/,
  );
});
