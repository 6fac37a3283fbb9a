import fc from 'fast-check';
import { expect, test } from 'vitest';
import { defineFormat, openSource } from '../index';
import { counting, dirfileOf } from '../testing/dirfiles';
import { expectRejects, expectThrows, PROPERTY } from '../testing/expect';
import { encode } from '../testing/streams';

test('a range counts frames, and ends at the first sample of its last', async () => {
  const source = await openSource(dirfileOf(10));
  const read = async (range, name = 'v') => [...(await source.readVector(name, range))];
  expect(source.field('v')).toMatchObject({ unit: 'V', samplesPerFrame: 4, frameCount: 10 });
  expect(await read({ start: 2, count: 3 })).toEqual(counting(8, 17));
  expect(await read({ start: 8 })).toEqual(counting(32, 37));
  expect(await read({ last: 1 })).toEqual([36]);
  expect(await read({ last: 99 })).toEqual(counting(0, 37));
  expect(await read({ count: 0 })).toEqual([]);
  expect(await read({ start: 1, skip: 3 })).toEqual([4, 16, 28]);
  expect(await read({ start: 1, skip: 3, boxcar: true })).toEqual([9.5, 21.5, 33.5]);
  expect(await read({ count: 2, skip: 1 })).toEqual([0, 4]);
  expect(await read({ last: 7, skip: 2 }, 'INDEX')).toEqual([4, 6, 8]);
});

/** A format whose samples are their own numbers, and which is asked for few at a time. */
function counter(blockLength) {
  const read = ({ start, end, frame }) => counting(start, end).map((n) => n + 1000 * frame);
  const fields = [
    { name: 'n', kind: 'vector', frameCount: 50, samplesPerFrame: 3, blockLength, read },
    {
      name: 'm',
      kind: 'matrix',
      width: 7,
      height: 6,
      x0: 10,
      dx: 2,
      dy: -1,
      frameCount: 2,
      blockLength,
      read,
    },
    { name: 'gain', kind: 'scalar', unit: 'dB', read: () => 3 },
  ];
  return defineFormat({ name: 'counter', extensions: ['.count'], open: () => ({ fields }) });
}
const openCounter = (blockLength) =>
  openSource(new File(['anything'], 'a.COUNT'), { formats: [counter(blockLength)] });

test('the size of the blocks in which a field is read changes nothing', async () => {
  const small = fc.integer({ min: 1, max: 12 });
  const property = fc.asyncProperty(
    small,
    small,
    small,
    fc.boolean(),
    async (block, start, skip, boxcar) => {
      const [inBlocks, atOnce] = [await openCounter(block), await openCounter(undefined)];
      const frames = { start, skip, boxcar };
      expect(await inBlocks.readVector('n', frames)).toEqual(await atOnce.readVector('n', frames));
      const part = { y: [start % 3, 6], skip: 1 + (skip % 3), boxcar };
      expect(await inBlocks.readMatrix('m', part)).toEqual(await atOnce.readMatrix('m', part));
    },
  );
  await fc.assert(property, PROPERTY);
});

test('a part of a matrix keeps its coordinates', async () => {
  const source = await openCounter();
  const read = async (range) => {
    const grid = await source.readMatrix('m', range);
    return { ...grid, values: [...grid.values] };
  };
  expect(await read({ x: [5, 99], y: [1, 3], frame: -1 })).toEqual({
    ...{ width: 2, height: 2, x0: 20, y0: -1, dx: 2, dy: -1 },
    values: [1012, 1013, 1019, 1020],
  });
  expect(await read({ skip: 3 })).toMatchObject({ values: [0, 3, 21, 24], x0: 10, dx: 6, dy: -3 });
  expect(await read({ skip: 3, boxcar: true })).toMatchObject({
    values: [8, 11, 29, 32],
    x0: 12,
    y0: -1,
  });
  expect(await read({ x: [9, 12] })).toMatchObject({ values: [], width: 0 });
  expect([...(await source.readVector('m[2]', { last: 2 }))]).toEqual([30, 37]);
  await expectRejects(read({ frame: 2 }), 'out-of-range', /"m" has 2 frames/);
  await expectRejects(read({ start: 2 }), 'invalid-option', /no option "start"/);
  await expectRejects(source.readVector('m'), 'unknown-name', /is a matrix.*readMatrix/);
});

test('a read reports its progress, and can be aborted', async () => {
  const source = await openCounter(50);
  const loaded = [];
  await source.readVector('n', {
    onProgress: (progress) => loaded.push(progress.loaded / progress.total),
  });
  expect(loaded).toEqual([0, 50 / 148, 100 / 148, 1]);

  const stopper = new AbortController();
  const onProgress = (progress) => progress.loaded > 0 && stopper.abort('enough');
  await expect(source.readVector('n', { signal: stopper.signal, onProgress })).rejects.toBe(
    'enough',
  );
  await expect(openSource(dirfileOf(1), { signal: stopper.signal })).rejects.toBe('enough');
});

test('a format is found by content first, then by name, unless one is asked for', async () => {
  const shout = defineFormat({
    name: 'shout',
    recognize: (head) => head[0] === 0x21,
    open: async (file) => {
      const text = new TextDecoder().decode(await file.read(1, file.size));
      return { fields: [{ name: 'text', kind: 'string', read: () => text }] };
    },
  });
  const formats = [counter(), shout];
  const source = await openSource(new File(['!hello'], 'a.count'), { formats });
  expect([source.format, await source.readString('text')]).toEqual(['shout', 'hello']);
  expect((await openSource(new File(['1 2'], 'a.count'), { formats, format: 'text' })).format).toBe(
    'text',
  );
  expect((await openSource(new File(['1 2'], 'a.png'))).format).toBe('text');
  expect((await openSource(new File(['ch1 RAW f 20\n1 2 3 4\n'], 'log.txt'))).format).toBe('text');
  await expectRejects(
    openSource(new File(['Not Found'], 'sky.fits')),
    'corrupt-file',
    /as a FITS file does/,
  );
  await expectRejects(openSource(encode('1'), { format: 'fit' }), 'invalid-option', /"fits"/);
});

test("a format's mistakes are named", async () => {
  expectThrows(() => defineFormat({ name: 'x' }), 'invalid-option', /open is undefined/);
  const opened = (open) =>
    openSource(encode('1'), { name: 'a.x', format: 'x', formats: [{ name: 'x', open }] });
  const field = { name: 'v', kind: 'vector', frameCount: 3, read: () => [1] };
  await expectRejects(
    opened(() => JSON.parse('{')),
    'corrupt-file',
    /^a\.x cannot be read as x: /,
  );
  await expectRejects(
    opened((file) => file.read(0, 1e12)),
    'corrupt-file',
    /cut short/,
  );
  await expectRejects(
    opened(() => ({ fields: [{ ...field, frameCount: -1 }] })),
    'corrupt-file',
    /-1 frames/,
  );
  const source = await opened(() => ({ fields: [field] }));
  await expectRejects(source.readVector('v'), 'corrupt-file', /gave 1 sample in place of 3/);
});
