import { once } from 'node:events';
import { createServer } from 'node:http';
import { gzipSync } from 'node:zlib';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { openSource } from '../index';
import { expectRejects } from '../testing/expect';

const rows = (from, to) =>
  Array.from({ length: to - from }, (_, i) => `${from + i},${2 * (from + i)}\n`).join('');

async function serve(content, honoursRange = true) {
  const file = { content, status: 200, bytesSent: 0 };
  const server = createServer((request, response) => {
    const bytes = Buffer.from(file.content);
    const start = honoursRange ? Number(/\d+/.exec(request.headers.range ?? '0')[0]) : 0;
    if (file.status === undefined) return file.onSilence();
    if (file.status !== 200) return response.writeHead(file.status).end();
    if (start > 0 && start >= bytes.length) return response.writeHead(416).end();
    file.bytesSent += bytes.length - start;
    response.writeHead(start > 0 ? 206 : 200).end(bytes.subarray(start));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
  });
  return Object.assign(file, {
    url: `http://127.0.0.1:${server.address().port}/run.csv?token=secret`,
  });
}

test('lists its fields, and reads ranges of frames', async () => {
  const source = await openSource([new File([`t (s),v\n${rows(0, 10)}`], 'run.csv')]);
  expect([source.name, source.frameCount]).toEqual(['run.csv', 10]);
  expect(source.fields).toMatchObject([
    { name: 't', unit: 's', frameCount: 10 },
    { name: 'v' },
    { name: 'INDEX' },
  ]);

  const read = async (range) => [...(await source.readVector('v', range))];
  expect(await read({ start: 2, count: 3 })).toEqual([4, 6, 8]);
  expect(await read({ start: 8, count: 50 })).toEqual([16, 18]);
  expect(await read({ start: 50 })).toEqual([]);
  expect(await read({ last: 2 })).toEqual([16, 18]);
  expect(await read({ skip: 3 })).toEqual([0, 6, 12]);
  expect(await read({ skip: 3, boxcar: true })).toEqual([2, 8, 14]);
  expect([...(await source.readVector('INDEX', { last: 1 }))]).toEqual([9]);
  await expectRejects(
    source.readVector('vv'),
    'unknown-name',
    /run\.csv: there is no field "vv"\. Did you mean "v"/,
  );
  await expectRejects(read({ last: 1, start: 1 }), 'invalid-option', /not both/);
});

describe.each([
  ['a short file', 3, true],
  ['a long file', 20_000, true],
  ['a server that ignores Range', 20_000, false],
])('following %s', (_, length, honoursRange) => {
  async function open(tail = '') {
    const file = await serve(`t,v\n${rows(0, length)}${tail}`, honoursRange);
    const source = await openSource(file.url);
    return { file, source, v: source.column('v') };
  }

  test('appends whole lines, and waits for a half-written one', async () => {
    const { file, source, v } = await open();
    const { revision } = v;
    const index = source.column('INDEX');
    expect(await source.refresh()).toBe(false);
    file.content += '7,70\n8,8';
    await source.refresh();
    expect([...v.values.subarray(length)]).toEqual([70]);
    file.content += '0\n';
    await source.refresh();
    expect([...v.values.subarray(length)]).toEqual([70, 80]);
    expect([v.revision, source.frameCount, index.values.at(-1)]).toEqual([
      revision,
      length + 2,
      length + 1,
    ]);
  });

  test('corrects a last line that was still being written when it opened', async () => {
    const { file, source, v } = await open('7,7');
    expect([...v.values.subarray(length)]).toEqual([7]);
    file.content += '5\n8,80\n';
    await source.refresh();
    expect([...v.values.subarray(length)]).toEqual([75, 80]);
  });

  test('reloads a file that shrank, was emptied or was replaced by a longer one', async () => {
    const { file, source, v } = await open();
    file.content = 't,v\n1,5\n';
    await source.refresh();
    expect([...v.values]).toEqual([5]);
    file.content = '';
    await source.refresh();
    expect(v.length).toBe(0);
    file.content = 't,v\n1,6\n';
    await source.refresh();
    file.content = `t,v\n${rows(100, 130)}`;
    await source.refresh();
    expect([v.length, v.values[0]]).toEqual([30, 200]);
  });
});

test('fetches only the new bytes, and a few before them', async () => {
  const file = await serve(rows(0, 50_000));
  const source = await openSource(file.url);
  file.bytesSent = 0;
  file.content += rows(0, 10);
  await source.refresh();
  expect(source.frameCount).toBe(50_010);
  expect(file.bytesSent).toBeLessThan(400);
});

test('turns earlier dates round when a new one shows the order', async () => {
  const file = await serve('01/02/2024,1\n'.repeat(5000));
  const source = await openSource(file.url);
  file.content += '13/02/2024,1\n';
  await source.refresh();
  const { values } = source.column('1');
  expect([values.length, values[0], source.warnings]).toEqual([5001, Date.UTC(2024, 1, 1), []]);
});

test('reads a gzipped file again when it changes', async () => {
  const file = await serve(gzipSync(rows(0, 5)));
  const source = await openSource(file.url);
  expect(await source.refresh()).toBe(false);
  file.content = gzipSync(rows(0, 9));
  await source.refresh();
  expect(source.frameCount).toBe(9);
});

test('keeps its data through a failing server, says so, and recovers', async () => {
  const file = await serve(rows(0, 5));
  const source = await openSource(file.url);
  onTestFinished(source.follow({ interval: 5 }));
  file.status = 503;
  await expect
    .poll(() => source.error?.message)
    .toBe('run.csv: the server answered 503 Service Unavailable.');
  expect(source.frameCount).toBe(5);

  Object.assign(file, { status: 200, content: rows(0, 6) });
  await expect
    .poll(() => [source.frameCount, source.error], { timeout: 10_000 })
    .toEqual([6, undefined]);
});

test('is stale once a server has said nothing for 30 s', async () => {
  const file = await serve(rows(0, 500));
  const source = await openSource(file.url);
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  onTestFinished(() => void vi.useRealTimers());
  Object.assign(file, { status: undefined, onSilence: () => vi.advanceTimersByTime(30_000) });
  await expectRejects(source.refresh(), 'read-failed', /^run\.csv: the server has not answered/);
  expect([source.isStale, source.frameCount]).toEqual([true, 500]);
});

test('names the file and the cause when it cannot open', async () => {
  const file = await serve('');
  await expectRejects(openSource(file.url), 'empty-file', /^run\.csv is empty/);
  file.status = 404;
  await expectRejects(openSource(file.url), 'read-failed', /^run\.csv: the server answered 404/);
  await expectRejects(openSource([]), 'unsupported-format', /0 files/);
});
