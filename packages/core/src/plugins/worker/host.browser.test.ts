import { afterEach, expect, test, vi } from 'vitest';
import { assignWorker, createStore, equationPlugin, fitPlugin, runPlugin } from '../../index';
import { ramp, whereabouts } from '../../testing/own-worker';

const start = vi.fn(
  () => new Worker(new URL('../../testing/own-worker.ts', import.meta.url), { type: 'module' }),
);
assignWorker([whereabouts, ramp], start);
afterEach(() => vi.restoreAllMocks());

const FOREVER = 3_600_000;
const posted = (spy, count) => expect.poll(() => spy.mock.calls.length).toBe(count);

test("an application's own plugin and model run in its worker", async () => {
  const inline = vi.spyOn(fitPlugin, 'compute');
  expect((await runPlugin(whereabouts, {})).place).toBe('worker');
  const { predict } = await runPlugin(fitPlugin, { x: [1, 2], y: [3, 6], model: ramp() });
  expect([predict(10), inline.mock.calls.length]).toEqual([expect.closeTo(30), 0]);
});

test('a cancelled job rejects at once, and the next runs in a new worker', async () => {
  const posts = vi.spyOn(Worker.prototype, 'postMessage');
  const stopper = new AbortController();
  const endless = runPlugin(whereabouts, { delay: FOREVER }, { signal: stopper.signal });
  const next = runPlugin(whereabouts, {});
  await posted(posts, 1);
  stopper.abort('enough');
  await expect(endless).rejects.toBe('enough');
  expect([(await next).place, new Set(posts.mock.contexts).size]).toEqual(['worker', 2]);
});

test('a slow object holds back only what shares its inputs, and an edit cancels its job', async () => {
  const posts = vi.spyOn(Worker.prototype, 'postMessage');
  const store = createStore();
  store.addScalar('delay', FOREVER);
  store.addColumn('v', [1]);
  store.derive('slow', whereabouts, { delay: 'delay' });
  store.derive('tied', equationPlugin, { formula: '[delay]' });
  store.derive('free', equationPlugin, { formula: '2 * [v]' });
  await posted(posts, 1);
  expect([store.column('free').length, store.column('tied').length]).toEqual([1, 0]);
  store.edit('slow', { delay: 0 });
  await store.settled();
  expect([store.string('slow').value, store.column('tied').length]).toEqual(['worker', 1]);
});

test('what changes while a worker computes is never mixed with what came before', async () => {
  const posts = vi.spyOn(Worker.prototype, 'postMessage');
  const store = createStore();
  const v = store.addColumn('v', [50]);
  store.derive('slow', whereabouts, { delay: 'v.max' });
  store.derive('gap', equationPlugin, { formula: '[v] - [slow.delay]' });
  const seen = [];
  store.column('gap').subscribe(() => seen.push(store.column('gap').get(0)));
  posts.mockImplementationOnce(function (...message) {
    v.set(0, 60);
    this.postMessage(...message);
  });
  await store.settled();
  await store.settled();
  expect([new Set(seen), store.scalar('slow.delay').value]).toEqual([new Set([0]), 60]);
});
