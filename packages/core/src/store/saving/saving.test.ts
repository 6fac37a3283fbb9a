import { appendFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { crc32 } from 'node:zlib';
import { afterEach, expect, onTestFinished, test, vi } from 'vitest';
import {
  createStore,
  definePlugin,
  equationPlugin,
  fitPlugin,
  loadStore,
  openSource,
  passFilterPlugin,
  pendingConnections,
  polynomial,
  resumeStore,
  saveStore,
  webhook,
} from '../../index';
import { email, openPath } from '../../node/index';
import { expectRejects } from '../../testing/expect';

afterEach(() => vi.restoreAllMocks());

const VERSION_1 = readFileSync(new URL('version-1.graticule', import.meta.url));
const valuesOf = (store, name) => [...store.column(name).values];
const again = async (store, options) => loadStore(await saveStore(store), options);

const negate = definePlugin({
  name: 'negate',
  inputs: { v: { kind: 'vector' } },
  outputs: { v: { kind: 'vector', paired: true } },
  compute: ({ v }) => ({ v: v.map((value) => -value) }),
});

test('a file of version 1 loads whole', async () => {
  const store = await loadStore(VERSION_1);
  expect(store.column('t')).toMatchObject({
    unit: 's',
    maxLength: 4,
    offset: 1,
    values: Float64Array.of(1, 2, 3, 4),
  });
  expect(store.column('kind')).toMatchObject({
    categories: ['a', 'b'],
    values: Float64Array.of(1, NaN),
  });
  expect(store.column('when').kind).toBe('time');
  expect(store.matrix('image').grid).toEqual({
    values: Float64Array.of(1, -0),
    width: 2,
    height: 1,
    x0: 5,
    y0: 0,
    dx: -1,
    dy: 1,
  });
  expect([store.scalar('gain').value, store.string('note').value]).toEqual([3, 'µ']);
  expect([valuesOf(store, 'y'), valuesOf(store, 'own')]).toEqual([
    [3, 6, 9, 12],
    [-1, -2, -3, -4],
  ]);
  expect(store.derived('line').result.parameters.c1).toBeCloseTo(3, 12);
  expect([
    valuesOf(store, 'bound'),
    store.monitor('high').nextRow,
    store.log.entries.length,
  ]).toEqual([[7, 8], 5, 1]);
  expect(pendingConnections(store)).toMatchObject({
    sources: [{ name: 'run.csv' }],
    actions: [{ monitor: 'high', name: 'script', options: { formula: 'gain = 0' } }],
  });
  expect(store.savedState).toEqual({ view: [0, Infinity], $: new Date(5) });
});

test('data comes back bit for bit, and definitions go on working', async () => {
  const bits = BigUint64Array.of(0x7ff8000000000123n, 0x8000000000000000n, 1n, 0xfff0000000000000n);
  const store = createStore();
  store.addColumn('__proto__', new Float64Array(bits.buffer));
  store.addColumn('x', [0, 1, 2]);
  store.derive('line', fitPlugin, {
    x: 'x',
    y: [1, 3, 5],
    model: polynomial(1),
    bounds: { c1: [0, Infinity] },
  });
  const loaded = await again(store);
  expect(new BigUint64Array(loaded.column('__proto__').values.buffer)).toEqual(bits);
  loaded.column('x').scale(2);
  await loaded.settled();
  expect([loaded.derived('line').result.parameters.c1, loaded.canUndo]).toEqual([
    expect.closeTo(1, 9),
    false,
  ]);
});

test('an object whose plugin is unknown keeps its data, follows a rename, and is saved again', async () => {
  const store = createStore();
  store.addColumn('a', [1]);
  store.derive('minus', negate, { v: 'a' });
  store.derive('next', equationPlugin, { formula: '[minus] + 10' });
  const without = await again(store);
  expect(without.derived('minus').error.message).toMatch(/plugin "negate" is unknown/);
  expect([valuesOf(without, 'minus'), valuesOf(without, 'next')]).toEqual([[-1], [9]]);
  without.rename('a', 'b');
  without.column('b').append(2);
  expect(valuesOf(await again(without, { plugins: [negate] }), 'next')).toEqual([9, 8]);
});

test('an input that was a function keeps its result, and says what to do', async () => {
  const store = createStore();
  store.derive('twice', passFilterPlugin, { values: [1, 1, 1, 1], filter: () => 2 });
  const loaded = await again(store);
  expect([loaded.column('twice').get(1), loaded.derived('twice').error.message]).toEqual([
    expect.closeTo(2),
    expect.stringContaining('Give it again'),
  ]);
});

test('holds no credential, and fetches and sends nothing until it is resumed', async () => {
  const fetched = vi
    .spyOn(globalThis, 'fetch')
    .mockImplementation(async () => new Response('v\n1\n0\n'));
  const store = createStore();
  store.bind('v', await openSource('http://127.0.0.1/run.csv?run=7&access_token=SECRET'), 'v');
  await store.settled();
  const actions = [
    webhook({ url: 'http://127.0.0.1/hook?key=SECRET', headers: { Authorization: 'SECRET' } }),
    email({
      smtp: { host: 'SECRET', auth: { user: 'SECRET', pass: 'SECRET' } },
      from: 'a@example.org',
      to: 'b@example.org',
    }),
  ];
  store.addMonitor('high', { condition: '[v] > 5', actions });
  const bytes = await saveStore(store);
  expect(Buffer.from(bytes).includes('SECRET')).toBe(false);

  fetched.mockClear().mockImplementation(async () => new Response('v\n1\n0\n9\n'));
  const loaded = await loadStore(bytes);
  expect([fetched.mock.calls, valuesOf(loaded, 'v')]).toEqual([[], [1, 0]]);
  expect(pendingConnections(loaded).sources[0].location).toEqual({
    url: 'http://127.0.0.1/run.csv?run=7',
  });
  await resumeStore(loaded);
  await loaded.monitor('high').sent();
  expect(fetched.mock.calls.filter(([, init]) => init?.method === 'POST')).toHaveLength(1);
  expect(loaded.log.entries).toMatchObject([
    { start: 2 },
    { description: expect.stringContaining('not given actions.email') },
  ]);
});

test.each([
  ['/services/T01/B02/aB3dE5gH7jK9mN1pQ3sT5vW7', '/services/T01/B02/(not-saved)'],
  ['/hooks/0f8fad5b-d9cb-469f-a165-70867728950e/post?room=2', '/hooks/(not-saved)/post?room=2'],
  ['/hooks/cryostat-temperature-alarm', '/hooks/cryostat-temperature-alarm'],
])('saves a webhook to %s as %s, and posts only to the whole URL', async (path, savedPath) => {
  const fetched = vi.spyOn(globalThis, 'fetch').mockImplementation(async () => new Response());
  const url = `http://127.0.0.1${path}`;
  const store = createStore();
  store.addColumn('v', [1]);
  store.addMonitor('high', { condition: '[v] > 5', actions: [webhook({ url, retries: 0 })] });
  const bytes = await saveStore(store);
  async function postsOf(loaded) {
    fetched.mockClear();
    await resumeStore(loaded);
    loaded.column('v').append([9]);
    await loaded.settled();
    await loaded.monitor('high').sent();
    return fetched.mock.calls.map(([target]) => String(target));
  }

  const isWhole = path === savedPath;
  expect(Buffer.from(bytes).includes(path)).toBe(isWhole);
  const loaded = await again(await loadStore(bytes));
  expect(pendingConnections(loaded).actions[0].options.url).toBe(`http://127.0.0.1${savedPath}`);
  expect(await postsOf(loaded)).toEqual(isWhole ? [url] : []);
  expect(/Give the whole URL again/.test(loaded.log.entries.at(-1).description)).toBe(!isWhole);

  const actions = { webhook: (saved) => webhook({ ...saved, url }) };
  expect(await postsOf(await loadStore(bytes, { actions }))).toEqual([url]);
});

test('a binding is saved without its data, follows its file again, and survives an undone removal', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'graticule-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const path = join(folder, 'run.csv');
  writeFileSync(path, 'v\n1\n2\n3\n');
  const store = createStore();
  store.bind('v', await openPath(path), 'v', { last: 2 });
  const loaded = await loadStore(await saveStore(store, { sourceData: false }));
  expect([valuesOf(loaded, 'v'), loaded.items[0].state]).toEqual([[], 'dormant']);

  const { sources } = await resumeStore(loaded, {
    open: ({ location }) => openPath(location.path),
  });
  expect(valuesOf(loaded, 'v')).toEqual([2, 3]);
  loaded.remove('v');
  appendFileSync(path, '4\n');
  await sources[0].refresh();
  loaded.undo();
  await loaded.settled();
  expect(valuesOf(loaded, 'v')).toEqual([3, 4]);
});

test('every cut of a file, and every altered byte, is refused', async () => {
  const codes = new Set();
  for (let at = 0; at < VERSION_1.length; at += 3) {
    const altered = Uint8Array.from(VERSION_1);
    altered[at] ^= 0x10;
    for (const bytes of [altered, VERSION_1.subarray(0, at)])
      codes.add(
        await loadStore(bytes).then(
          () => 'loaded',
          ({ code }) => code,
        ),
      );
  }
  expect([...codes].sort()).toEqual(['corrupt-file', 'unsupported-format']);
});

/** The fixture with some of its text replaced by as much, and its checksum made right. */
function forged(from, to) {
  const bytes = Buffer.from(VERSION_1.toString('latin1').replace(from, to), 'latin1');
  bytes.writeUInt32LE(crc32(bytes.subarray(0, -4)), bytes.length - 4);
  return bytes;
}

test.each([
  [
    forged('\n\x01', '\n\x02'),
    'unsupported-format',
    /format version 2, and this Graticule reads up to 1/,
  ],
  [VERSION_1.subarray(0, 100), 'corrupt-file', /100 bytes of \d+, so it is cut short/],
  [Buffer.from('t,v\n1,2\n'), 'unsupported-format', /not a file that saveStore wrote/],
  [
    forged('"start":0,"length":4', '"length":4e9        '),
    'corrupt-file',
    /more samples than it holds/,
  ],
  [forged('"width":2', '"width":3'), 'corrupt-file', /contents are not valid/],
])('says what is wrong with file %#', async (bytes, code, message) => {
  await expectRejects(loadStore(bytes), code, message);
});
