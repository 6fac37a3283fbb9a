import { openClickHouse } from '@graticule/core';
import { useClickHouse, useRemoteBoxStats, useRemoteHistogram } from '@graticule/hooks';
import { QueryClient, QueryClientProvider } from '@tanstack/react-query';
import { render } from '@testing-library/react';
import { afterAll, beforeAll, describe, expect, inject, test, vi } from 'vitest';
import { commands } from 'vitest/browser';
import { Boxplot, Histogram, RemoteLine } from '../../index';
import { mountPlot, nextFrame, pause, renderAsAnApp } from '../../testing/mount';

renderAsAnApp();

const ROWS = 100_000;
const SPIKE = 61_234;
const GAP = [20_000, 22_000];
const Y_VIEW = [-2, 12];

function valueAt(row) {
  if (row >= GAP[0] && row < GAP[1]) return '\\N';
  return row === SPIKE ? 10 : row % 2;
}

describe.skipIf(!inject('hasClickHouse'))('on two shards of a real ClickHouse', () => {
  let url;
  beforeAll(async () => {
    url = await commands.startClickHouse();
    await commands.createTable('run', "t Float64, y Nullable(Float64), `a\\`b'; DROP` Int8", 't');
    const rows = Array.from({ length: ROWS }, (_, row) => `${row}\t${valueAt(row)}\t5`);
    await commands.insertRows('run', rows);
  });
  afterAll(() => commands.stopClickHouse());

  /** A table whose queries are noted, and can be held back. */
  async function watchedTable(name = 'run') {
    const network = { requests: [], gate: undefined };
    async function watchedFetch(address, init) {
      const query = new URL(address).searchParams.get('query');
      if (query.includes('toFloat64')) network.requests.push({ query, signal: init.signal });
      await network.gate?.promise;
      return fetch(address, init);
    }
    const table = await openClickHouse({ url, table: name, x: 't', fetch: watchedFetch });
    return { table, network };
  }

  async function mountLine(table, props = {}, plotProps = {}, wrapper = undefined) {
    const onDraw = vi.fn();
    const line = <RemoteLine table={table} y="y" {...props} />;
    const plot = await mountPlot(line, { onDraw, view: { y: Y_VIEW }, ...plotProps }, wrapper);
    const drawn = () => expect.poll(() => onDraw.mock.calls.length).toBeGreaterThan(0);
    async function show(x) {
      onDraw.mockClear();
      await plot.update(line, { view: { x, y: Y_VIEW } });
    }
    await drawn();
    return { plot, onDraw, show, drawn };
  }

  test('keeps a one-sample spike and a gap in the overview', async () => {
    const { table, network } = await watchedTable();
    const { plot } = await mountLine(table, {}, { view: {} });
    expect(plot.scales.x.range).toEqual([0, ROWS - 1]);
    expect(plot.scales.y.range[1]).toBeGreaterThanOrEqual(10);
    expect(plot.inkNear(SPIKE, 9.5)).toBeGreaterThan(100);
    expect(plot.inkNear(SPIKE + 1500, 9.5)).toBe(0);
    expect(plot.inkNear(10_000, 0.5)).toBe(255);
    expect(plot.inkNear(21_000, 0.5)).toBe(0);
    // The extent, and the outline twice: as if nothing were missing, and then with the gap.
    expect(network.requests).toHaveLength(3);
  });

  test('plots a column whatever its name', async () => {
    const { table } = await watchedTable();
    const { plot } = await mountLine(table, { y: "a`b'; DROP" });
    expect(plot.inkNear(50_000, 5)).toBeGreaterThan(100);
    expect(plot.root.textContent).toContain("a`b'; DROP");
  });

  test('draws the rows themselves when they are few, out to the frame', async () => {
    const { table } = await watchedTable();
    const { plot, show, drawn } = await mountLine(table);
    await show([SPIKE - 2.5, SPIKE + 2.5]);
    await drawn();
    expect(plot.inkNear(SPIKE - 0.5, 5.5)).toBeGreaterThan(100);
    expect(plot.inkNear(SPIKE, 5.5)).toBe(0);
    await show([SPIKE + 0.4, SPIKE + 0.6]);
    await drawn();
    expect(plot.inkNear(SPIKE + 0.5, 5.5)).toBeGreaterThan(100);
  });

  test('reuses its tiles in a pan, and on the way back from a zoom', async () => {
    const { table, network } = await watchedTable();
    const { show, drawn } = await mountLine(table);
    await show([40_000, 50_000]);
    await drawn();
    network.requests.length = 0;
    for (const x of [[40_100, 50_100], undefined, [40_000, 50_000]]) {
      await show(x);
      await drawn();
    }
    expect(network.requests).toEqual([]);
  });

  test('shows coarse data while it waits, says so, and aborts what the view has left', async () => {
    const { table, network } = await watchedTable();
    const { plot, show, drawn, onDraw } = await mountLine(table);
    network.requests.length = 0;
    network.gate = Promise.withResolvers();
    await show([SPIKE - 2000, SPIKE + 2000]);
    expect(plot.inkNear(SPIKE, 9.5)).toBeGreaterThan(100);
    await expect.poll(() => plot.texts('.graticule-note')).toEqual(['Waiting for the server…']);
    expect(onDraw).not.toHaveBeenCalled();

    const left = [...network.requests];
    await show([1000, 5000]);
    expect(left.length).toBeGreaterThan(0);
    expect(left.every(({ signal }) => signal.aborted)).toBe(true);
    network.gate.resolve();
    await drawn();
    expect(plot.texts('.graticule-note')).toEqual([]);
  });

  test('gives a notice and no wrong picture while a shard is down, and recovers', async () => {
    const { table } = await watchedTable();
    const onError = vi.fn();
    const { plot, show, drawn, onDraw } = await mountLine(table, {}, { onError });
    await commands.killShard(1);
    await show([50_000, 52_000]);
    await expect.poll(() => plot.texts('[role=alert]').join()).toMatch(/^ClickHouse at .* error/);
    // The living shard has only the rows at 0.
    expect(plot.inkNear(51_000, 0.8)).toBe(255);
    expect(onDraw).not.toHaveBeenCalled();
    expect(onError).toHaveBeenCalled();

    await commands.startShard(1);
    await drawn();
    expect(plot.texts('[role=alert]')).toEqual([]);
    expect(plot.inkNear(51_000, 0.8)).toBe(255);
  });

  test('follows a table from empty as it grows, and stops when unmounted', async () => {
    await commands.createTable('growing', 't Float64, y Float64', 't');
    const add = (from, to, y) =>
      commands.insertRows(
        'growing',
        Array.from({ length: to - from }, (_, row) => `${from + row}\t${y}`),
      );
    const { table, network } = await watchedTable('growing');
    const { plot } = await mountLine(table, { follow: true, interval: 50 });
    await add(0, 9000, 1);
    await expect.poll(() => plot.scales.x.range[1]).toBe(8999);
    await expect.poll(() => plot.inkNear(8000, 1)).toBeGreaterThan(100);
    await add(9000, 9500, 8);
    await expect.poll(() => plot.scales.x.range[1]).toBe(9499);
    await expect.poll(() => plot.inkNear(9200, 8)).toBeGreaterThan(100);
    await add(9500, 9501, 11);
    await expect.poll(() => plot.inkNear(9500, 10.5)).toBeGreaterThan(50);

    plot.unmount();
    await nextFrame();
    network.requests.length = 0;
    await pause(200);
    expect(network.requests).toEqual([]);
  });

  test('shows why a table could not be opened', async () => {
    function Absent() {
      const { data: table, error } = useClickHouse({ url, table: 'absent', x: 't' });
      return <RemoteLine table={table} error={error} y="y" />;
    }
    const plot = await mountPlot(<Absent />);
    await expect.poll(() => plot.texts('[role=alert]').join()).toMatch(/absent doesn't exist/);
  });

  test('names the nearest column to a misspelt one', async () => {
    const { table } = await watchedTable();
    const plot = await mountPlot(<RemoteLine table={table} y="Y" />);
    expect(plot.texts('[role=alert]').join()).toMatch(/RemoteLine: .*"y"/);
  });

  test('feeds Histogram and Boxplot, and keeps the connection out of query keys', async () => {
    const client = new QueryClient();
    const onDraw = [vi.fn(), vi.fn()];
    let results;
    function Statistics() {
      const { data: table } = useClickHouse({ url, table: 'run', x: 't', user: 'locked' });
      const { data: counted } = useRemoteHistogram(table, 'y', { bins: [0, 1, 2, 11] });
      const { data: box } = useRemoteBoxStats(table, 'y');
      useClickHouse({ url, table: 'run', x: 't', password: 'hunter2' });
      results = { counted, box };
      return (
        <>
          <Histogram data={counted} width={300} onDraw={onDraw[0]} />
          <Boxplot data={box} width={300} onDraw={onDraw[1]} />
        </>
      );
    }
    render(
      <QueryClientProvider client={client}>
        <Statistics />
      </QueryClientProvider>,
    );
    await expect.poll(() => onDraw.every(({ mock }) => mock.calls.length > 0)).toBe(true);
    expect([...results.counted.counts]).toEqual([48_999, 49_000, 1]);
    expect(results.box).toMatchObject({ count: 98_000, outlierCount: 1, approximate: true });
    const keys = client.getQueryCache().findAll({ queryKey: ['graticule', 'ClickHouse'] });
    expect(keys).toHaveLength(2);
    expect(keys.map(({ queryHash }) => queryHash).join()).not.toMatch(/hunter2|127\.0/);
  });
});
