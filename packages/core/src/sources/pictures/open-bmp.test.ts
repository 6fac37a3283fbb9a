import { expect, test } from 'vitest';
import { openSource } from '../../index';
import { bytesOf } from '../../testing/dirfiles';

async function read(name, { width, height, bits, compression, table, data }) {
  const header = [
    0,
    0,
    54 + 4 * table.length,
    40,
    width,
    height,
    1 + (bits << 16),
    compression,
    0,
    0,
    0,
    0,
    0,
  ];
  const file = new Blob(['BM', bytesOf(Int32Array, [...header, ...table]), Uint8Array.from(data)]);
  return [...(await (await openSource(file)).readMatrix(name)).values];
}

const table = [0, 0x0a0a0a, 0x141414];

test('expands runs, literal stretches and jumps', async () => {
  const data = [2, 1, 0, 3, 2, 1, 2, 0, 0, 0, 0, 2, 3, 0, 1, 2, 0, 1];
  expect(await read('GRAY', { width: 5, height: 2, bits: 8, compression: 1, table, data })).toEqual(
    [10, 10, 20, 10, 20, 0, 0, 0, 20, 0],
  );
  const nibbles = { width: 3, height: 1, bits: 4, compression: 2, table, data: [3, 0x12, 0, 1] };
  expect(await read('GRAY', nibbles)).toEqual([10, 20, 10]);
});

test('reads colours under masks, from the top down', async () => {
  const data = [0x00, 0xf8, 0, 0, 0xe0, 0x07, 0, 0];
  const picture = {
    width: 1,
    height: -2,
    bits: 16,
    compression: 3,
    table: [0xf800, 0x7e0, 0x1f],
    data,
  };
  expect([await read('RED', picture), await read('GREEN', picture)]).toEqual([
    [0, 255],
    [255, 0],
  ]);
});
