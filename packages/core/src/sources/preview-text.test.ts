import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { openSource, previewText } from '../index';

test('gives the lines of a file, whatever ends them', async () => {
  const preview = await previewText(new File(['\ufeffa,b\r\n\r\n1,2\r3,4\n'], 'run.csv'));
  expect(preview.name).toBe('run.csv');
  expect(preview.lines()).toEqual(['a,b', '', '1,2', '3,4']);
});

test('unpacks the first 32 kB of a gzipped file', async () => {
  const rows = Array.from({ length: 50_000 }, (_, row) => String(row).padStart(7, '0'));
  const preview = await previewText(gzipSync(rows.join('\n')));
  expect(preview.lines()).toEqual(rows.slice(0, 4096));
});

test('guesses the encoding unless it is given', async () => {
  const wide = await previewText(Buffer.from('µ\n1\n2\n', 'utf16le'));
  expect(wide.lines()).toEqual(['µ', '1', '2']);
  const narrow = await previewText(Uint8Array.of(0xe4, 10, 49, 10));
  expect(narrow.lines()).toEqual(['ä', '1']);
  expect(narrow.lines('windows-1251')).toEqual(['д', '1']);
  expect(() => narrow.lines('morse')).toThrow(/encoding/);
});

test('has nothing for a dirfile or for binary data, and leaves a stream unread', async () => {
  expect(await previewText({ format: 'a RAW UINT8 1\n', a: new Uint8Array(4) })).toBeUndefined();
  expect(await previewText(new Uint8Array(64))).toBeUndefined();
  const stream = new Blob(['1\n2\n']).stream();
  expect(await previewText(stream)).toBeUndefined();
  expect((await openSource(stream)).frameCount).toBe(2);
});
