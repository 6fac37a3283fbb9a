import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { loadStore } from '@graticule/core';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { findClickHouse } from '../../../../scripts/lib/clickhouse.js';
import { startCluster } from '../../../../scripts/testing/clickhouse/cluster';
import { PASSWORD } from '../../../../scripts/testing/clickhouse/config';
import { startProxy } from '../../../../scripts/testing/clickhouse/proxy';
import { startShowcase } from '../../testing/start';
import { eventually, openWorkbench } from '../../testing/workbench';

const ODD_NAME = '<b>a</b>';
const START = Date.UTC(2024, 2, 1) / 1000;
const SPIKE = 70;
/** The y axis over 0 to 90,000, with its margins. */
const WITH_NEW_ROWS = '−4500 to 94500';

/** Many to a pixel, so that the spike must come through an envelope. */
const ROWS = Array.from({ length: 20_000 }, (_, i) =>
  [START + 60 * i, i === 12_345 ? SPIKE : Math.sin(i / 500), i, 'text'].join('\t'),
);

const NEW_ROWS = Array.from({ length: 500 }, (_, i) =>
  [START + 60 * (ROWS.length + i), 0, 90_000, 'text'].join('\t'),
);

/** The share of the canvas's width or of its height that is painted, whichever is less. */
function inkOf(plot) {
  return plot.locator('canvas').evaluate((canvas) => {
    const { width, height } = canvas;
    const { data } = canvas.getContext('2d').getImageData(0, 0, width, height);
    const [columns, rows] = [new Set(), new Set()];
    for (let pixel = 0; pixel < width * height; pixel++) {
      if (data[4 * pixel + 3] === 0) continue;
      columns.add(pixel % width);
      rows.add(Math.floor(pixel / width));
    }
    return Math.min(columns.size / width, rows.size / height);
  });
}

/** The workspace that the browser keeps, as text. */
function keptBy(page) {
  return page.evaluate(async () => {
    const done = (request) =>
      new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const database = await done(indexedDB.open('keyval-store'));
    const all = await done(database.transaction('keyval').objectStore('keyval').getAll());
    return all.map(({ bytes }) => new TextDecoder().decode(bytes)).join();
  });
}

function expectNoPassword(text) {
  for (const form of [PASSWORD, encodeURIComponent(PASSWORD)]) expect(text).not.toContain(form);
}

describe.skipIf(!findClickHouse())('the workbench, with a ClickHouse cluster', () => {
  let cluster;
  let proxy;
  beforeAll(async () => {
    cluster = await startCluster();
    proxy = await startProxy(cluster.url);
  });
  afterAll(async () => {
    proxy?.stop();
    await cluster?.stop();
  });

  async function openDialog(url, table, x) {
    const columns = `t DateTime, gyro Float64, \`${ODD_NAME}\` UInt32, note String`;
    await cluster.createTable(table, columns, 't');
    await cluster.insert(table, ROWS);
    const bench = await openWorkbench();
    const fill = (label, text) => bench.dialog.getByLabel(label, { exact: true }).fill(text);
    await bench.press('Connect to a server…');
    await fill('Address', url);
    await fill('Table', `default.${table}`);
    await fill('x column', x);
    return { ...bench, fill, problem: () => bench.dialog.getByRole('alert').textContent() };
  }

  /** The browser logs each query that the server refuses. */
  function forgiveRefusals({ complaints }) {
    const others = complaints.filter((text) => !/server responded with a status of/.test(text));
    complaints.splice(0, Infinity, ...others);
  }

  test('plots a column, keeps no password, and asks before it connects again', async () => {
    const address = proxy.url.replace('//', `//reader:${encodeURIComponent(PASSWORD)}@`);
    const bench = await openDialog(address, 'samples', 'time');
    const { page, dialog, press, plot, fill, problem } = bench;
    const requests = [];
    page.on('request', (request) => {
      if (request.url().startsWith(proxy.url)) requests.push(request.url());
    });
    await press('Connect');
    await eventually(problem).toMatch(/^There is no column "time"/);
    await fill('x column', 't');
    await press('Connect');
    await dialog.getByLabel('gyro').check();
    const offered = await dialog.locator('.columns label').allTextContents();
    expect(offered).toEqual(['gyro', ODD_NAME]);
    await press('Plot');
    await eventually(() => inkOf(plot(0))).toBeGreaterThan(0.7);
    expect(await bench.summary(0)).toMatch(/2024-03-01/);
    await plot(0).getByText(String(SPIKE), { exact: true }).waitFor();

    const saved = await bench.download('Save', 'With all its data');
    const [layer] = (await loadStore(saved)).savedState.tabs[0].plots[0].layers;
    expect(layer.remote).toEqual({
      url: `${proxy.url}/`,
      table: 'default.samples',
      x: 't',
      isTime: true,
      y: 'gyro',
      user: 'reader',
      needsPassword: true,
    });
    await eventually(() => keptBy(page)).toContain('default.samples');
    expect(String(saved)).toContain('default.samples');
    for (const text of [String(saved), await keptBy(page), requests.join()]) expectNoPassword(text);

    await page.reload();
    requests.length = 0;
    await page.getByRole('region', { name: 'Password needed' }).waitFor();
    await bench.open(saved);
    const question = page.getByRole('region', { name: 'Connections' });
    await eventually(() => question.textContent()).toContain(`default.samples at ${proxy.url}`);
    await press('Connect');
    await press('Enter the password…');
    expect(requests).toEqual([]);
    await fill('Password', 'mistaken');
    await press('Connect');
    await eventually(problem).toMatch(/Wrong password/);
    await fill('Password', PASSWORD);
    await press('Connect');
    await eventually(() => inkOf(plot(0))).toBeGreaterThan(0.7);
    forgiveRefusals(bench);
  });

  test('follows a table, waits for consent with no password too, and tells when the table is gone', async () => {
    const bench = await openDialog(cluster.url, 'growing', 't');
    const { page, dialog, press, plot, summary } = bench;
    await press('Connect');
    await dialog.getByLabel(ODD_NAME).check();
    await dialog.getByLabel('Follow new rows').check();
    await press('Plot');
    await eventually(() => inkOf(plot(0))).toBeGreaterThan(0.7);
    await cluster.insert('growing', NEW_ROWS);
    await eventually(() => summary(0)).toContain(WITH_NEW_ROWS);
    await press('Pause');
    await eventually(() => inkOf(plot(0))).toBeGreaterThan(0.7);

    const saved = await bench.download('Save', 'With all its data');
    await press('New workspace');
    let requestCount = 0;
    page.on('request', (request) => request.url().startsWith(cluster.url) && requestCount++);
    await bench.open(saved);
    await plot(0).getByText(`Not connected to ${cluster.url}`).waitFor();
    expect(requestCount).toBe(0);
    await press('Connect');
    await eventually(() => summary(0)).toContain(WITH_NEW_ROWS);

    await cluster.shards[0].sql('DROP TABLE growing');
    await bench.open(saved);
    await press('Connect');
    await eventually(() => plot(0).getByRole('alert').textContent()).toMatch(
      /growing doesn't exist/,
    );

    const file = join(bench.folder, 'remote.graticule');
    writeFileSync(file, saved);
    const { errors } = await startShowcase([file, '--svg', 'remote.svg']);
    expect(errors).toContain('connect to no server');
    forgiveRefusals(bench);
  });
});
