import { envelope, histogram, type RemoteTable } from 'graticule/core';

/** Runs SQL with parameters, as `pg` does with `rowMode: 'array'`. */
type Query = (sql: string, parameters: unknown[]) => Promise<number[][]>;

const ALL = [-Infinity, Infinity];

/** The table `samples (t float8, gyro float8)`, in which a missing value is NULL. */
export function postgresTable(query: Query): RemoteTable {
  const inRange = 'FROM samples WHERE t BETWEEN $1 AND $2';
  return {
    x: { name: 't', kind: 'number', unit: 's' },
    columns: [{ name: 'gyro', kind: 'number', unit: 'deg/s' }],

    async extent({ range = ALL } = {}) {
      const sql = `SELECT count(*)::float8, min(t), max(t) ${inRange}`;
      const [[rowCount, min, max]] = await query(sql, [...range]);
      return { rowCount, range: rowCount > 0 ? [min, max] : undefined };
    },

    async rows(_, { range, limit }) {
      const sql = `SELECT t, coalesce(gyro, 'NaN') ${inRange} ORDER BY t LIMIT $3`;
      const rows = await query(sql, [...range, limit]);
      return { x: Float64Array.from(rows, ([x]) => x), y: Float64Array.from(rows, ([, y]) => y) };
    },

    async envelope(_, { range, buckets }) {
      const result = envelope([], [], { range, buckets });
      const sql = `SELECT width_bucket(t, $3::float8[]) - 1,
        count(gyro)::float8, (count(*) - count(gyro))::float8, min(gyro), max(gyro),
        (min(ARRAY[t, gyro]) FILTER (WHERE gyro IS NOT NULL))[2],
        (max(ARRAY[t, gyro]) FILTER (WHERE gyro IS NOT NULL))[2] ${inRange} GROUP BY 1`;
      const rows = await query(sql, [...range, [...result.edges.slice(0, -1)]]);
      for (const [bucket, count, missing, min, max, first, last] of rows) {
        result.count[bucket] = count;
        result.missing[bucket] = missing;
        if (count === 0) continue;
        result.min[bucket] = min;
        result.max[bucket] = max;
        result.first[bucket] = first;
        result.last[bucket] = last;
      }
      return result;
    },

    async histogram(_, { xRange = ALL, bins, range, scale, normalize, cumulative } = {}) {
      const [ends] = await query(`SELECT min(gyro), max(gyro) ${inRange}`, [...xRange]);
      const { edges } = histogram(ends, { bins, range, scale });
      const sql = `SELECT ($3::float8[])[width_bucket(gyro, $3)], count(*)::float8
        ${inRange} AND gyro BETWEEN $4 AND $5 GROUP BY 1`;
      const rows = await query(sql, [...xRange, [...edges.slice(0, -1)], edges[0], edges.at(-1)]);
      const lowerEdges = rows.map(([edge]) => edge);
      const weights = rows.map(([, count]) => count);
      return histogram(lowerEdges, { bins: edges, weights, scale, normalize, cumulative });
    },

    // Its whiskers always reach the least and the greatest value.
    async boxStats(_, { xRange = ALL } = {}) {
      const at = (p: number): string => `percentile_cont(${p}) WITHIN GROUP (ORDER BY gyro)`;
      const quantiles = [0, 0.25, 0.5, 0.75, 1].map(at).join(', ');
      const sql = `SELECT count(gyro)::float8, avg(gyro), ${quantiles} ${inRange}`;
      const [[count, mean, low, q1, median, q3, high]] = await query(sql, [...xRange]);
      const notch = (1.58 * (q3 - q1)) / Math.sqrt(count);
      const box = { count, mean, low, q1, median, q3, high, notch };
      return { ...box, outliers: new Float64Array(), outlierCount: 0, approximate: false };
    },
  };
}
