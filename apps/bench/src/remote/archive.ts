import type { Cluster } from '../../../../scripts/testing/clickhouse/cluster.ts';
import { DAY } from './views';

/**
 * Makes a Distributed table of a noisy sine, whose rows go to the shards in turn. Every size spans
 * one day, so that the views and their tiles are the same and only the number of rows differs.
 */
export async function createArchive(cluster: Cluster, rowCount: number): Promise<string> {
  const name = `samples_${rowCount}`;
  const { shards } = cluster;
  await cluster.createTable(name, 't Float64, y Float64', 't');
  await Promise.all(
    shards.map(async (shard, index) => {
      const row = `(number * ${shards.length} + ${index})`;
      await shard.sql(`
        INSERT INTO ${name}_part
        SELECT ${row} * ${DAY / rowCount} AS t, sin(t / 2000) + intHash32(${row}) / ${2 ** 32} AS y
        FROM numbers(${rowCount / shards.length})`);
      // Otherwise the server would merge the table's parts while it is timed.
      await shard.sql(`OPTIMIZE TABLE ${name}_part FINAL`);
    }),
  );
  return name;
}
