import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { findClickHouse } from '../../lib/clickhouse.js';
import { type Ports, writeConfig } from './config.ts';

const START_MS = 30_000;

async function freePorts(count: number): Promise<number[]> {
  const servers = Array.from({ length: count }, () => createServer().listen(0, '127.0.0.1'));
  await Promise.all(servers.map((server) => once(server, 'listening')));
  const ports = servers.map((server) => (server.address() as AddressInfo).port);
  await Promise.all(servers.map((server) => once(server.close(), 'close')));
  return ports;
}

/** One real server, on the loopback interface. */
class Shard {
  readonly url: string;
  readonly #config: string;
  #process: ChildProcess | undefined;

  constructor(folder: string, own: Ports, cluster: readonly Ports[]) {
    this.url = `http://127.0.0.1:${own.http}`;
    this.#config = writeConfig(folder, own, cluster);
  }

  async start(): Promise<void> {
    const program = findClickHouse();
    if (!program) throw new Error('Install clickhouse-server.');
    this.#process ??= spawn(program, [`--config-file=${this.#config}`], {
      cwd: dirname(this.#config),
      stdio: 'ignore',
    });
    for (const start = Date.now(); Date.now() - start < START_MS; await pause(50)) {
      if (await this.sql('SELECT 1').catch(() => '')) return;
    }
    throw new Error(`ClickHouse did not start with ${this.#config}.`);
  }

  /** As a power cut would. */
  async kill(): Promise<void> {
    const running = this.#process;
    this.#process = undefined;
    if (running?.kill('SIGKILL')) await once(running, 'exit');
  }

  /** Runs any statement, as the default user. */
  async sql(statement: string): Promise<string> {
    const response = await fetch(this.url, { method: 'POST', body: statement });
    const text = await response.text();
    if (!response.ok) throw new Error(text);
    return text;
  }
}

export interface Cluster {
  /** The first shard's. */
  url: string;
  shards: Shard[];
  /** Makes `name`, a Distributed table over a MergeTree `name_part` on each shard, sorted by `x`. */
  createTable(name: string, columns: string, x: string): Promise<void>;
  /** Adds rows to such a table, which go to the shards in turn. */
  insert(name: string, rows: readonly string[]): Promise<void>;
  stop(): Promise<void>;
}

/** Two shards in a temporary folder. */
export async function startCluster(): Promise<Cluster> {
  const folder = mkdtempSync(join(tmpdir(), 'graticule-clickhouse-'));
  const free = await freePorts(4);
  const ports = [0, 2].map((at) => ({ http: free[at], tcp: free[at + 1] }));
  const shards = ports.map((own, index) => new Shard(join(folder, `${index}`), own, ports));

  async function stop(): Promise<void> {
    process.off('exit', abandon);
    await Promise.all(shards.map((shard) => shard.kill()));
    rmSync(folder, { recursive: true, force: true });
  }
  const abandon = (): void => void stop();
  process.on('exit', abandon);
  await Promise.all(shards.map((shard) => shard.start()));

  return {
    url: shards[0].url,
    shards,
    stop,
    async createTable(name, columns, x) {
      for (const shard of shards)
        await shard.sql(`CREATE TABLE ${name}_part (${columns}) ENGINE = MergeTree ORDER BY ${x}`);
      const engine = `Distributed(lab, default, ${name}_part)`;
      await shards[0].sql(`CREATE TABLE ${name} AS ${name}_part ENGINE = ${engine}`);
    },
    async insert(name, rows) {
      for (const [index, shard] of shards.entries()) {
        const share = rows.filter((_, row) => row % shards.length === index);
        if (share.length === 0) continue;
        await shard.sql(`INSERT INTO ${name}_part FORMAT TabSeparated\n${share.join('\n')}\n`);
      }
    },
  };
}
