import type { BrowserCommand } from 'vitest/node';
import { type Cluster, startCluster } from './cluster.ts';

declare module 'vitest' {
  export interface ProvidedContext {
    hasClickHouse: boolean;
  }
}

let cluster: Cluster | undefined;

function running(): Cluster {
  if (!cluster) throw new Error('Call startClickHouse first.');
  return cluster;
}

/** A real cluster, for a test in the browser. */
export const clickHouseCommands = {
  async startClickHouse() {
    cluster = await startCluster();
    return cluster.url;
  },
  stopClickHouse: () => running().stop(),
  createTable: (_, name: string, columns: string, x: string) =>
    running().createTable(name, columns, x),
  insertRows: (_, name: string, rows: string[]) => running().insert(name, rows),
  killShard: (_, index: number) => running().shards[index].kill(),
  startShard: (_, index: number) => running().shards[index].start(),
} satisfies Record<string, BrowserCommand<never[]>>;
