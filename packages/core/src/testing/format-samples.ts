import { expect } from 'vitest';
import fixture from '../sources/formats.fixture.json';

async function through(bytes, transform) {
  return new Uint8Array(
    await new Response(new Blob([bytes]).stream().pipeThrough(transform)).arrayBuffer(),
  );
}

export const gzip = (bytes) => through(bytes, new CompressionStream('gzip'));

async function mapValues(record, change) {
  const entries = Object.entries(record).map(async ([key, value]) => [key, await change(value)]);
  return Object.fromEntries(await Promise.all(entries));
}

function decode(content) {
  if (typeof content !== 'string') return mapValues(content, decode);
  const packed = Uint8Array.from(atob(content), (letter) => letter.charCodeAt(0));
  return through(packed, new DecompressionStream('gzip'));
}

/** Files written by each format's own library: their bytes, or a folder's by path, and their readings. */
export const SAMPLES = await mapValues(fixture, async ({ content, readings }) => ({
  content: await decode(content),
  readings,
}));

/** Each value agrees to 13 digits, or `within` so much. `null` is NaN. */
function expectValues(actual, { values, within = 0 }, label) {
  const agreed = Array.from(actual, (value, i) => {
    const isClose = Math.abs(value - values[i]) <= within + 1e-13 * Math.abs(values[i]);
    if (Number.isNaN(value)) return null;
    return isClose && values[i] !== null ? values[i] : value;
  });
  expect(agreed, label).toEqual(values);
}

export async function expectReading(source, reading) {
  const { vector, matrix, scalar, string, range, texts } = reading;
  const name = vector ?? matrix ?? scalar ?? string;
  if (reading.unit) expect(source.field(name).unit, name).toBe(reading.unit);
  if (scalar) expect(await source.readScalar(name), name).toBe(reading.value);
  if (string) expect(await source.readString(name), name).toBe(reading.value);
  if (texts) {
    const column = source.column(name);
    await source.settled();
    expect(
      Array.from(column, (code) => column.categories[code]),
      name,
    ).toEqual(texts);
  } else if (vector) {
    expectValues(await source.readVector(name, range), reading, name);
  }
  if (matrix) {
    const { values, width, height, x0, y0, dx, dy } = await source.readMatrix(name, range);
    expect([width, height], name).toEqual([reading.width, reading.height]);
    if (reading.placing) expect([x0, y0, dx, dy], name).toEqual(reading.placing);
    expectValues(values, reading, name);
  }
}
