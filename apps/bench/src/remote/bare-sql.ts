import type { Range, Source } from './views';

/** The least and the greatest y of each pixel that has rows. */
export type Outline = Map<number, Range>;

/** Where the results lie in a row: a UInt16, four Float64s and a UInt64. */
const OFFSETS = { pixel: 0, min: 10, max: 18 };
const ROW_BYTES = 42;

async function timeQuery(url: string, sql: string): Promise<{ ms: number; reply: DataView }> {
  const start = performance.now();
  const response = await fetch(`${url}/?query=${encodeURIComponent(`${sql} FORMAT RowBinary`)}`);
  if (!response.ok) throw new Error(await response.text());
  const reply = new DataView(await response.arrayBuffer());
  return { ms: performance.now() - start, reply };
}

/** What a first view must ask before it can choose its buckets. */
export async function timeBareExtent({ url, table }: Source): Promise<number> {
  const { ms } = await timeQuery(url, `SELECT min(t), max(t) FROM ${table}`);
  return ms;
}

/** The one query that a developer would write for a view. Only its fetching is timed. */
export async function timeBareView(
  { url, table }: Source,
  [min, max]: Range,
  pixels: number,
): Promise<{ ms: number; outline: Outline }> {
  const { ms, reply } = await timeQuery(
    url,
    `SELECT toUInt16((t - ${min}) * ${pixels / (max - min)}) AS pixel,
      argMin(y, t), min(y), max(y), argMax(y, t), count()
    FROM ${table} WHERE t >= ${min} AND t <= ${max} GROUP BY pixel`,
  );
  const outline: Outline = new Map();
  for (let row = 0; row < reply.byteLength; row += ROW_BYTES) {
    outline.set(reply.getUint16(row + OFFSETS.pixel, true), [
      reply.getFloat64(row + OFFSETS.min, true),
      reply.getFloat64(row + OFFSETS.max, true),
    ]);
  }
  return { ms, outline };
}
