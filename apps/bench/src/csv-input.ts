import { seededRandom } from './signal';

export const CSV_ROWS = 1_000_000;
export const CSV_COLUMNS = 5;

/** A time and four channels, each number written by `format`. */
export function makeCsv(format: (value: number) => string): Uint8Array {
  const random = seededRandom(2);
  const lines = ['time,a,b,c,d'];
  for (let row = 0; row < CSV_ROWS; row++) {
    const values = [row / 1000, 2 * random() - 0.5, 200 * random() - 100, random(), 1e4 * random()];
    lines.push(values.map(format).join());
  }
  return new TextEncoder().encode(`${lines.join('\n')}\n`);
}
