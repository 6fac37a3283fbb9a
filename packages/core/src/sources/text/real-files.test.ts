import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { hasSharedData, SHARED_DATA } from '../../../../../scripts/testing/shared-data';
import { readTable } from '../../index';

const bytesOf = (name) => readFileSync(`${SHARED_DATA}/text/${name}`);

describe.skipIf(!hasSharedData)("Kst's sample files, with no options", () => {
  test.each([
    ['groundtest.txt', 3584, 4, { name: 'q', unit: 'deg/sec' }, 1, 0.137207031],
    ['twin1.txt', 1225, 15, { name: 'Torq_del', unit: 'N.m' }, 11, -7761.7],
    ['flight-test.txt', 10_000, 5, { name: 'PITCH', unit: 'deg' }, 3, 3.9900970005],
    ['dstat.txt', 13, 10, { name: 'date time', kind: 'time' }, 0, Date.UTC(2012, 0, 27, 0, 36, 34)],
    ['boiler.txt', 4, 6, { name: '1', kind: 'time' }, 0, Date.UTC(2012, 10, 1, 0, 3, 10)],
    ['signal-express.txt', 3100, 1, { name: 'data' }, 0, 0.6790339],
  ])('%s', async (name, rowCount, width, label, index, firstValue) => {
    const table = await readTable(bytesOf(name));
    expect([table.rowCount, table.columns.length]).toEqual([rowCount, width]);
    expect(table.columns[index]).toMatchObject(label);
    expect(table.columns[index].values[0]).toBe(firstValue);
    expect(table.columns.filter(({ values }) => !values.every(Number.isFinite))).toEqual([]);
    expect(table.warnings).toHaveLength(name === 'boiler.txt' ? 1 : 0);
  });

  test('gyrodata.dat.gz, to the last bit of each of its 600,000 numbers', async () => {
    const packed = bytesOf('gyrodata.dat.gz');
    const expected = gunzipSync(packed).toString().trim().split(/\s+/).map(Number);
    const { rowCount, columns } = await readTable(packed);
    expect([rowCount, expected.length]).toEqual([200_000, 600_000]);
    expect(expected.every((value, i) => value === columns[i % 3].values[Math.floor(i / 3)])).toBe(
      true,
    );
  });
});
