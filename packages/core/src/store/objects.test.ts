import { describe, expect, test, vi } from 'vitest';
import {
  createStore,
  definePlugin,
  equationPlugin,
  histogramPlugin,
  kde,
  kdePlugin,
  linspace,
  runPlugin,
  summaryPlugin,
  transpose,
} from '../index';
import { expectClose, expectRejects, expectThrows } from '../testing/expect';

async function valuesOf(store, name) {
  await store.settled();
  return [...store.column(name)];
}

describe('equations', () => {
  test('follow columns, scalars, samples and statistics', async () => {
    const store = createStore();
    const v = store.addColumn('raw v', [1, 2, 6]);
    const gain = store.addScalar('gain', 10);
    store.derive('y', equationPlugin, {
      formula: '[gain] * ([raw v] - [raw v.mean]) + [raw v[0]]',
    });
    expect(await valuesOf(store, 'y')).toEqual([-19, -9, 31]);
    gain.set(1);
    v.append(7);
    expect(await valuesOf(store, 'y')).toEqual([-2, -1, 3, 4]);
    expect(await valuesOf(store, 'y.x')).toEqual([0, 1, 2, 3]);
  });

  test('take an x, which is apart from a column that is called x', async () => {
    const store = createStore();
    store.addColumn('t', [1, 2, 3]);
    store.addColumn('x', [10, 20]);
    store.derive('y', equationPlugin, { formula: 'x + [x]', x: 't' });
    expect([await valuesOf(store, 'y'), await valuesOf(store, 'y.x')]).toEqual([
      [11, 22],
      [1, 2],
    ]);
  });

  test('can stretch every input, x too, to the longest', async () => {
    const store = createStore();
    store.addColumn('slow', [0, 40]);
    store.addColumn('fast', [1, 1, 1, 1, 1]);
    store.derive('y', equationPlugin, { formula: '[slow] + [fast]', x: [0, 2], align: 'stretch' });
    expect([await valuesOf(store, 'y'), await valuesOf(store, 'y.x')]).toEqual([
      [1, 11, 21, 31, 41],
      [0, 0.5, 1, 1.5, 2],
    ]);
  });

  test('do not cut their rows to a column that is only indexed, and count rows in a rolling window', async () => {
    const store = createStore();
    store.addColumn('table', [100, 200]);
    store.addColumn('state', [9, 9, 0, 1, 1], { maxLength: 3 });
    store.derive('y', equationPlugin, { formula: '[table[[state]]] + x' });
    expect(await valuesOf(store, 'y')).toEqual([102, 203, 204]);
  });

  test('take constructor and __proto__ as ordinary names', async () => {
    const store = createStore();
    store.addColumn('__proto__', [1, 2]);
    store.addScalar('constructor', 10);
    store.derive('toString', equationPlugin, {
      formula: '[__proto__] * [constructor] + [__proto__[1]]',
    });
    expect(await valuesOf(store, 'toString')).toEqual([12, 22]);
  });

  test.each([
    ['1 + [votls]', 'unknown-name', /character 5.*Did you mean "volts"/],
    ['[volts.maen]', 'unknown-name', /Did you mean "volts\.mean"/],
    ['2 * volts', 'unknown-name', /write \[volts\]/],
    ['2 *', 'invalid-formula', /character 4/],
  ])('refuse %s at once', (formula, code, message) => {
    const store = createStore();
    store.addColumn('volts');
    expectThrows(() => store.derive('y', equationPlugin, { formula }), code, message);
    expect(store.has('y')).toBe(false);
  });

  test('run without a store, on variables', async () => {
    const { y } = await runPlugin(equationPlugin, {
      formula: 'a * [v] + w',
      variables: { a: 2, v: [1, 2], w: [5, 5] },
    });
    expect([...y]).toEqual([7, 9]);
    await expectRejects(runPlugin(equationPlugin, { formula: '[v]' }), 'unknown-name', /"v"/);
  });
});

test("a column's statistics are live scalars, under Kst's names too", () => {
  const store = createStore();
  const t = store.addColumn('t', [-1, 2, 5]);
  const max = store.scalar('t.max');
  const listener = vi.fn();
  max.subscribe(listener);
  expect(
    ['t:Sigma', 't:MinPos', 't.last', 't:iMax'].map((name) => store.scalar(name).value),
  ).toEqual([3, 2, 5, 2]);
  t.append(8);
  expect([max.value, listener.mock.calls.length]).toEqual([8, 1]);
  expectThrows(() => max.set(1), 'invalid-option', /t\.max follows its column/);
  expectThrows(() => store.column('t.max'), 'unknown-name', /is a scalar, not a column/);
  expectThrows(() => store.scalar('t'), 'unknown-name', /not a scalar.*such as "t\.last"/);
});

test('the summary, the histogram and the density are plugins, whose scalars feed others', async () => {
  const store = createStore();
  const v = store.addColumn('v', [1, 2, 2, 3]);
  const bins = store.addScalar('bins', 2);
  store.derive('about', summaryPlugin, { values: 'v' });
  store.derive('counts', histogramPlugin, { values: 'v', bins: 'bins', min: 0 });
  store.derive('density', kdePlugin, { values: 'v', bandwidth: 'about.stdDev', points: 9 });
  expect(await valuesOf(store, 'counts')).toEqual([1, 3]);

  v.append(7);
  bins.set(1);
  expect([await valuesOf(store, 'counts'), await valuesOf(store, 'counts.centers')]).toEqual([
    [5],
    [3.5],
  ]);
  expectClose(
    await valuesOf(store, 'density'),
    kde(v, { bandwidth: Math.sqrt(5.5), at: 9 }).y,
    1e-14,
  );
  expect(store.scalar('about.median').value).toBe(2);
});

test('matrices and strings go into plugins and come out of them', async () => {
  const flip = definePlugin({
    name: 'flip',
    inputs: { image: { kind: 'matrix' }, title: { kind: 'string' } },
    outputs: { image: { kind: 'matrix' }, title: { kind: 'string' } },
    compute: ({ image, title }) => ({ image: transpose(image), title: `${title}, flipped` }),
  });
  const store = createStore();
  const image = store.addMatrix('image', { values: [1, 2], width: 2, height: 1 });
  const title = store.addString('title', 'Dark');
  store.derive('flipped', flip, { image: 'image', title });
  await store.settled();
  image.set(1, 0, 9);
  title.set('Flat');
  await store.settled();
  expect([store.matrix('flipped').get(0, 1), store.string('flipped.title').value]).toEqual([
    9,
    'Flat, flipped',
  ]);
});

test('a renamed object keeps its dependants, and a derived one its outputs', async () => {
  const store = createStore();
  const t = store.addColumn('t', [1]);
  store.derive('y', equationPlugin, { formula: '2 * [t]' });
  store.rename('t', 'time');
  store.rename('y', 'twice');
  t.append(2);
  expect(await valuesOf(store, 'twice')).toEqual([2, 4]);
  expect([t.name, store.column('twice').name, store.derived('twice').name]).toEqual([
    'time',
    'twice.y',
    'twice',
  ]);
  expect(store.names).toEqual(['time', 'twice', 'twice.y', 'twice.x']);
  expectThrows(() => store.rename('time', 'twice.x'), 'duplicate-name', /twice\.x/);
  expectThrows(() => store.rename('twice.x', 'other'), 'in-use', /part of another object/);
});

test('removes what nothing uses, and counts the bytes of what it holds', async () => {
  const store = createStore();
  store.addColumn('t', linspace(0, 1, 100));
  store.addMatrix('m', { values: [1, 2], width: 1, height: 2 });
  store.addString('s', 'abc');
  store.derive('y', equationPlugin, { formula: '[t.max]' });
  await store.settled();
  expect(store.byteLength).toBe(800 + 16 + 6 + 2 * 8);

  expectThrows(() => store.remove('t'), 'in-use', /"t" is used by "y"/);
  store.remove('y');
  store.remove('t');
  expect([store.names, store.byteLength]).toEqual([['m', 's'], 22]);
});
