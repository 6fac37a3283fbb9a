import { expect, test, vi } from 'vitest';
import {
  createStore,
  definePlugin,
  fitPlugin,
  linspace,
  polynomial,
  spectrumPlugin,
} from '../index';
import { expectClose, expectThrows } from '../testing/expect';

function makeSum(compute = ({ a, b }) => ({ sum: a.map((value, row) => value + b[row]) })) {
  const spy = vi.fn(compute);
  const plugin = definePlugin({
    name: 'sum',
    inputs: { a: { kind: 'vector' }, b: { kind: 'vector' } },
    outputs: { sum: { kind: 'vector', paired: true } },
    compute: spy,
  });
  return { plugin, spy };
}

test('a fit, and the spectrum of its residuals, follow a growing column', async () => {
  const store = createStore();
  const signal = (time) => 5 * time + Math.cos(2 * Math.PI * 4 * time);
  const t = store.addColumn('t', linspace(0, 63 / 16, 64), { unit: 's' });
  const v = store.addColumn('v', t.values.map(signal));
  const trend = store.derive('trend', fitPlugin, { x: 't', y: 'v', model: polynomial(1) });
  store.derive('psd', spectrumPlugin, { values: 'trend.residuals', sampleRate: 16 });
  await store.settled();
  expect(store.column('psd').length).toBe(33);

  const more = linspace(4, 127 / 16, 64);
  t.append(more);
  v.append(more.map(signal));
  await store.settled();
  const psd = store.column('psd').values;
  expect(store.column('psd.frequency').values[psd.indexOf(Math.max(...psd))]).toBe(4);
  expect(psd).toHaveLength(65);
  expect(trend.result.parameters.c1).toBeCloseTo(5, 1);
  expect(store.column('trend')).toBe(store.column('trend.fitted'));
});

test('many changes cost one run, and only of what depends on them', async () => {
  const store = createStore();
  const [first, second, bystander] = [makeSum(), makeSum(), makeSum()];
  const a = store.addColumn('a', [1]);
  store.addColumn('other', [1]);
  store.derive('twice', first.plugin, { a: 'a', b: 'a' });
  store.derive('thrice', second.plugin, { a: 'a', b: 'twice' });
  store.derive('apart', bystander.plugin, { a: 'other', b: 'other' });
  await store.settled();
  a.append(2);
  a.append(3);
  await store.settled();
  expect([...store.column('thrice').values]).toEqual([3, 6, 9]);
  expect([first, second, bystander].map(({ spy }) => spy.mock.calls.length)).toEqual([2, 2, 1]);
});

test("a row-wise output keeps a rolling window's row numbers", async () => {
  const store = createStore();
  const a = store.addColumn('a', [0, 1, 2], { maxLength: 3 });
  store.derive('twice', makeSum().plugin, { a, b: a });
  store.derive('thrice', makeSum().plugin, { a, b: 'twice' });
  a.append([3, 4, 5, 6]);
  await store.settled();
  expect(store.column('thrice').offset).toBe(4);
  expect([...store.column('thrice').values]).toEqual([12, 15, 18]);
});

test('a failure is held, passed on to dependants, and cleared with its cause', async () => {
  const store = createStore();
  const x = store.addColumn('x', [0]);
  const line = store.derive('line', fitPlugin, { x, y: x, model: polynomial(1) });
  const doubled = store.derive('doubled', makeSum().plugin, { a: 'line', b: 'line' });
  await store.settled();
  expect(line.error.code).toBe('not-enough-data');
  expect(doubled.error).toBe(line.error);

  x.append([1, 2]);
  await store.settled();
  expect([line.error, doubled.error]).toEqual([undefined, undefined]);
  expectClose(store.column('doubled').values, [0, 2, 4], 1e-15);
});

test('a plugin that forgets an output is told which', async () => {
  const store = createStore();
  store.derive('y', makeSum(() => ({})).plugin, { a: [1], b: [1] });
  await store.settled();
  expect(store.derived('y').error.message).toMatch(/sum: the output sum is undefined/);
});

test('names the nearest column, and adds nothing when it refuses', () => {
  const store = createStore();
  store.addColumn('voltage');
  expectThrows(
    () => store.column('votlage'),
    'unknown-name',
    /no column "votlage"\. Did you mean "voltage"\?/,
  );
  expectThrows(
    () => store.derive('psd', spectrumPlugin, { values: 'volts' }),
    'unknown-name',
    /"voltage"/,
  );
  expectThrows(() => store.addColumn('voltage'), 'duplicate-name', /already has "voltage"/);
  expect(store.names).toEqual(['voltage']);
});

test('takes constructor and __proto__ as ordinary names', () => {
  const store = createStore();
  expectThrows(() => store.column('constructor'), 'unknown-name', /constructor/);
  expect(store.addColumn('__proto__', [1])).toBe(store.column('__proto__'));
});
