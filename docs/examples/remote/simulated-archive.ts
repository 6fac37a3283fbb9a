import { boxStats, envelope, histogram, linspace, type RemoteTable } from 'graticule/core';

const ROWS = 500_000;
const ALL = [-Infinity, Infinity];

function gyroAt(t: number, row: number): number {
  if (t > 310 && t < 325) return NaN;
  if (row === 123_456) return 6;
  const noise = Math.sin(row * row) + Math.sin(row * row * 1.7);
  return Math.sin(t / 30) + 0.3 * Math.sin(t * 9) + 0.15 * noise;
}

/** Stands in for a database: its rows are in memory, and each answer comes after `delay` ms. */
export function simulatedArchive(delay = 150, rowCount = ROWS): RemoteTable {
  const t = linspace(0, 500, ROWS).subarray(0, rowCount);
  const gyro = t.map(gyroAt);

  async function select([min, max]: readonly number[]): Promise<Record<'x' | 'y', Float64Array>> {
    await new Promise((resolve) => setTimeout(resolve, delay));
    const start = t.findIndex((at) => at >= min);
    const end = start < 0 ? start : t.findLastIndex((at) => at <= max) + 1;
    return { x: t.subarray(start, end), y: gyro.subarray(start, end) };
  }

  return {
    x: { name: 't', kind: 'number', unit: 's' },
    columns: [{ name: 'gyro', kind: 'number', unit: 'deg/s' }],
    async extent({ range = ALL } = {}) {
      const { x } = await select(range);
      return { rowCount: x.length, range: x.length > 0 ? [x[0], x[x.length - 1]] : undefined };
    },
    async envelope(_, { range, buckets }) {
      const { x, y } = await select(range);
      return envelope(x, y, { range, buckets });
    },
    async rows(_, { range, limit }) {
      const { x, y } = await select(range);
      return { x: x.slice(0, limit), y: y.slice(0, limit) };
    },
    async histogram(_, { xRange = ALL, bins, range, scale, normalize, cumulative } = {}) {
      return histogram((await select(xRange)).y, { bins, range, scale, normalize, cumulative });
    },
    async boxStats(_, { xRange = ALL, whiskers, method } = {}) {
      const box = boxStats((await select(xRange)).y, { whiskers, method });
      return { ...box, approximate: false, outlierCount: box.outliers.length };
    },
  };
}
