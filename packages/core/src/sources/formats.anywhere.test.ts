import { describe, expect, test } from 'vitest';
import { openSource, readTable } from '../index';
import { expectClose } from '../testing/expect';
import { expectReading, gzip, SAMPLES } from '../testing/format-samples';
import { createSite, hasSharedData, sharedUrl } from '../testing/site';

const isBrowser = typeof createImageBitmap === 'function';

describe("a file written by its format's own library", () => {
  const names = Object.keys(SAMPLES).filter((name) => isBrowser || !name.endsWith('.gif'));

  test.each(names)('%s reads as it was written, known by its content alone', async (name) => {
    const source = await openSource(SAMPLES[name].content);
    for (const reading of SAMPLES[name].readings) await expectReading(source, reading);
  });

  test.each(['all.fits', 'four.nc', 'packed.npz', 'stack.tif'])(
    '%s reads the same gzipped, as a File, as a stream, and by URL with or without ranges',
    async (name) => {
      const { content, readings } = SAMPLES[name];
      const site = await createSite({ file: content, packed: await gzip(content) });
      const inputs = [
        new File([await gzip(content)], `${name}.gz`),
        new File([content], 'misnamed.csv'),
        new Blob([content]).stream(),
        ...['file', 'file?ranges=no', 'packed'].map(site.url),
      ];
      for (const input of inputs) {
        const source = await openSource(input);
        for (const reading of readings) await expectReading(source, reading);
      }
    },
  );
});

test('lists fields with their kinds, sizes and attributes', async () => {
  for (const name of ['classic.nc', 'four.nc']) {
    const source = await openSource(SAMPLES[name].content);
    const kinds = Object.fromEntries(source.fields.map((field) => [field.name, field.kind]));
    expect(kinds).toEqual({
      ...{ x: 'vector', y: 'vector', packed: 'vector', unfinished: 'vector', station: 'vector' },
      ...{ cube: 'matrix', gain: 'scalar', revision: 'scalar', title: 'string', INDEX: 'vector' },
    });
    expect(source.field('cube')).toMatchObject({ width: 3, height: 2, frameCount: 3 });
    expect(source.field('packed').attributes).toMatchObject({ scale_factor: 0.01 });
    expect([source.frameCount, source.header]).toEqual([3, ['title: Température', 'revision: 3']]);
  }
});

test('warns of what it leaves out of a file', async () => {
  const leftOut = async (name) =>
    (await openSource(SAMPLES[name].content)).warnings.map(({ column }) => column);
  expect(await leftOut('all.fits')).toEqual(['EVENTS/TRACE']);
  expect(await leftOut('packed.npz')).toEqual(['settings']);
  expect(await leftOut('run.h5')).toEqual(['/elsewhere']);
  expect(await leftOut('dirfile')).toEqual([]);
});

describe.runIf(hasSharedData)('the shared samples, with no options', async () => {
  const expected = hasSharedData
    ? await (await fetch(sharedUrl('binary/expected.json'))).json()
    : [];

  test.each([...new Set(expected.map(({ file }) => file))])('%s', async (file) => {
    const source = await openSource(sharedUrl(`binary/${file}`));
    for (const reading of expected.filter((candidate) => candidate.file === file)) {
      if (reading.vector) {
        expectClose(await source.readVector(reading.vector, reading.range), reading.values, 1e-7);
        continue;
      }
      const { values, width, height } = await source.readMatrix(reading.matrix);
      expect([width, height]).toEqual([reading.width, reading.height]);
      expectClose(
        values.filter((_, i) => i % reading.stride === 0),
        reading.values,
        1e-7,
      );
    }
  });

  test.each([
    ['gyrodata.dat.gz', 200_000, 3],
    ['groundtest.txt', 3584, 4],
    ['twin1.txt', 1225, 15],
    ['flight-test.txt', 10_000, 5],
    ['dstat.txt', 13, 10],
    ['boiler.txt', 4, 6],
    ['signal-express.txt', 3100, 1],
  ])('%s', async (file, rowCount, width) => {
    const url = sharedUrl(`text/${file}`);
    const source = await openSource(url);
    const table = await readTable(await (await fetch(url)).blob());
    expect([source.frameCount, source.fields.length, table.rowCount]).toEqual([
      rowCount,
      width + 1,
      rowCount,
    ]);
    for (const { name, values } of table.columns) {
      const read = await source.readVector(name);
      expect(read.every((value, row) => value === values[row])).toBe(true);
    }
  });
});
