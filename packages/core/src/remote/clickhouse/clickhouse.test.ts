import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { findClickHouse } from '../../../../../scripts/lib/clickhouse.js';
import { startCluster } from '../../../../../scripts/testing/clickhouse/cluster';
import { PASSWORD } from '../../../../../scripts/testing/clickhouse/config';
import { openClickHouse } from '../../index';
import { testSql } from '../../testing/clickhouse-contract';

describe.skipIf(!findClickHouse())('two shards of a real ClickHouse', () => {
  let cluster;
  beforeAll(async () => {
    cluster = await startCluster();
  });
  afterAll(() => cluster.stop());

  const server = {
    get options() {
      return { url: cluster.url };
    },
    async create(name, columns, select, count) {
      await cluster.createTable(name, columns, 't');
      // To this version, numbers(0) is endless.
      if (count === 0) return;
      for (const [index, shard] of cluster.shards.entries()) {
        const rows = `FROM numbers(${count}) WHERE number % 2 = ${index}`;
        await shard.sql(`INSERT INTO ${name}_part SELECT ${select} ${rows}`);
      }
    },
  };
  describe('queries', () => testSql(server));

  describe('the connection', () => {
    const open = (more) => openClickHouse({ url: cluster.url, table: 'ramp', x: 't', ...more });
    const failureOf = (promise) => promise.then(expect.unreachable, (error) => error);
    const view = (name, select) => cluster.shards[0].sql(`CREATE VIEW ${name} AS SELECT ${select}`);
    beforeAll(async () => {
      await server.create('ramp', 't Float64, y Float64', 'number, number', 100);
      await view('endless', 'toFloat64(number) AS t FROM system.numbers');
    });

    function recorder() {
      const requests = [];
      const record = (url, init) => (requests.push({ url, init }), fetch(url, init));
      return { requests, fetch: record };
    }

    test('sends only reads, with the password in no URL and no property', async () => {
      const { requests, fetch } = recorder();
      const remote = await open({ user: 'reader', password: PASSWORD, fetch });
      await remote.histogram('y');
      await remote.boxStats('y');
      expect(requests.length).toBeGreaterThan(4);
      for (const { url, init } of requests) {
        expect(init.method).toBeUndefined();
        expect(new URL(url).searchParams.get('query')).toMatch(/^(SELECT|DESCRIBE) /);
        expect(decodeURIComponent(url)).not.toContain(PASSWORD);
      }
      expect(JSON.stringify(remote)).not.toContain(PASSWORD);
    });

    test('moves a password out of the address', async () => {
      const secret = encodeURIComponent(PASSWORD);
      for (const url of [
        cluster.url.replace('//', `//reader:${secret}@`),
        `${cluster.url}/?user=reader&password=${secret}`,
      ]) {
        const { requests, fetch } = recorder();
        expect((await (await open({ url, fetch })).extent()).rowCount).toBe(100);
        expect(requests.map(({ url }) => decodeURIComponent(url)).join()).not.toContain(PASSWORD);
      }
    });

    test('keeps a password out of errors', async () => {
      const refused = await failureOf(open({ user: 'reader', password: 'hunter2' }));
      expect(refused.message).toMatch(/gave error 193: Wrong password/);
      const fetch = () => Promise.reject(new Error('no route for hunter2'));
      const echoed = await failureOf(open({ password: 'hunter2', fetch }));
      expect(echoed.message).toContain('no route for …');
      const malformed = await failureOf(open({ url: 'ftp://me:hunter2@127.0.0.1' }));
      for (const error of [refused, echoed, malformed])
        expect(`${error.stack} ${error.cause}`).not.toContain('hunter2');
    });

    test('serves a user who may change no setting', async () => {
      expect((await (await open({ user: 'locked' })).extent()).rowCount).toBe(100);
    });

    test('refuses a user who would be given part of the data', async () => {
      await expect(open({ user: 'stubborn' })).rejects.toThrow(/skip_unavailable_shards = 1/);
    });

    test('finds an error that comes after a status of 200', async () => {
      // Rows are sent in blocks, and the block that fails comes after the first megabytes.
      const sql = `SELECT toFloat64(number), toFloat64(throwIf(number = 400000)) FROM numbers(500000)`;
      const statuses = [];
      async function divert(url, init) {
        const target = new URL(url);
        if (url.includes('LIMIT')) target.searchParams.set('query', `${sql} FORMAT RowBinary`);
        const response = await fetch(target, init);
        statuses.push(response.status);
        return response;
      }
      const remote = await open({ fetch: divert });
      const error = await failureOf(remote.rows('y', { range: [0, 1], limit: 1e6 }));
      expect(statuses.at(-1)).toBe(200);
      expect(error.code).toBe('read-failed');
      expect(error.message).toMatch(/gave error 395/);
    });

    const endlessQueries = async () => {
      const running = "system.processes WHERE query LIKE '%`endless`%' AND user = 'default'";
      return Number(await cluster.shards[0].sql(`SELECT count() - 1 FROM ${running}`));
    };

    test('stops an aborted query in the server', async () => {
      const controller = new AbortController();
      const remote = await open({ table: 'endless' });
      const failure = failureOf(remote.extent({ signal: controller.signal }));
      await expect.poll(endlessQueries, { timeout: 10_000 }).toBe(1);
      controller.abort();
      expect((await failure).name).toBe('AbortError');
      await expect.poll(endlessQueries, { timeout: 10_000 }).toBe(0);
    });

    test('gives up on a query that takes too long', async () => {
      const remote = await open({ table: 'endless', timeout: 1500 });
      await expect(remote.extent()).rejects.toThrow(/did not answer within 1.5 s/);
      await expect.poll(endlessQueries, { timeout: 10_000 }).toBe(0);
    });

    test('fails while a shard is down, even for a user who skips those, and recovers', async () => {
      const remotes = [await open(), await open({ user: 'lenient' })];
      await cluster.shards[1].kill();
      for (const remote of remotes)
        await expect(remote.extent()).rejects.toMatchObject({ code: 'read-failed' });
      await expect(open({ url: cluster.shards[1].url })).rejects.toThrow(/cannot be reached/);
      await cluster.shards[1].start();
      for (const remote of remotes) expect((await remote.extent()).rowCount).toBe(100);
    });
  });
});
