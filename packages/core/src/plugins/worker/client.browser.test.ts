import { afterEach, expect, test, vi } from 'vitest';
import {
  createStore,
  definePlugin,
  equationPlugin,
  exponential,
  fitPlugin,
  highPass,
  linspace,
  lowPass,
  passFilterPlugin,
  polynomial,
  runPlugin,
  spectrogramPlugin,
  spectrum,
  spectrumPlugin,
  sumOfModels,
} from '../../index';
import { expectRejects } from '../../testing/expect';

const x = linspace(0, 1, 200_000);
const y = x.map((value) => 1 + 2 * value);
const watchPosts = () => vi.spyOn(Worker.prototype, 'postMessage');

afterEach(() => vi.restoreAllMocks());

test('a large job runs in the worker, gives the same numbers and leaves its input alone', async () => {
  const inline = vi.spyOn(spectrumPlugin, 'compute');
  const result = await runPlugin(spectrumPlugin, { values: y, segmentLength: 256 });
  expect(inline).not.toHaveBeenCalled();
  expect(result).toEqual(spectrum(y, { segmentLength: 256 }));
  expect(y).toHaveLength(200_000);
});

test('a model travels by name, and the result can predict', async () => {
  const inline = vi.spyOn(fitPlugin, 'compute');
  const { predict } = await runPlugin(fitPlugin, { x, y, model: polynomial(1) });
  expect(inline).not.toHaveBeenCalled();
  expect(predict(3)).toBeCloseTo(7, 12);
});

test('an error comes back with its code', async () => {
  await expectRejects(
    runPlugin(spectrumPlugin, { values: y, overlap: 2 }),
    'invalid-option',
    /overlap is 2/,
  );
});

test("small jobs, and closures that take a built-in's name, run inline", async () => {
  const posts = watchPosts();
  const own = definePlugin({
    ...spectrumPlugin,
    compute: () => ({ values: [42], frequency: [0] }),
  });
  await runPlugin(spectrumPlugin, { values: [1, 2, 3] });
  await runPlugin(fitPlugin, { x, y, model: { ...polynomial(1) } });
  expect((await runPlugin(own, { values: y })).values).toEqual([42]);
  expect(posts).not.toHaveBeenCalled();
});

test('a fit leaves the main thread at a size at which a spectrum stays', async () => {
  const posts = watchPosts();
  const few = { x: x.subarray(0, 2500), y: y.subarray(0, 2500) };
  await runPlugin(spectrumPlugin, { values: y.subarray(0, 5000) });
  await runPlugin(fitPlugin, { ...few, model: 'a + b*x' });
  await runPlugin(polynomial, few);
  expect(posts.mock.calls.map(([{ plugin }]) => plugin)).toEqual(['fit', 'polynomial']);
});

test("a store's fit that follows its data goes to the worker, however small", async () => {
  const posts = watchPosts();
  const store = createStore();
  const column = store.addColumn('y', [0, 2]);
  const line = store.derive('line', polynomial, { y: 'y', order: 1 });
  await store.settled();
  expect(posts).not.toHaveBeenCalled();
  column.append(10);
  await store.settled();
  expect(posts).toHaveBeenCalledOnce();
  expect(line.result.parameters.c1).toBeCloseTo(5, 12);
});

test('when the worker dies its job is finished inline, and the next gets a new one', async () => {
  const posts = watchPosts().mockImplementationOnce(function () {
    setTimeout(() => this.dispatchEvent(new ErrorEvent('error')));
  });
  const job = () => runPlugin(fitPlugin, { x, y, model: polynomial(1) });
  expect((await job()).parameters.c1).toBeCloseTo(2, 12);
  expect((await job()).parameters.c1).toBeCloseTo(2, 12);
  expect(new Set(posts.mock.contexts).size).toBe(2);
});

test("an equation's columns travel to the worker, and an error keeps its position", async () => {
  const inline = vi.spyOn(equationPlugin, 'compute');
  const result = await runPlugin(equationPlugin, {
    formula: '[v] + erf(0) + [v[0]]',
    variables: { v: y },
  });
  expect([result.y[0], result.y.at(-1), y.length]).toEqual([2, 4, 200_000]);
  await expect(runPlugin(equationPlugin, { formula: 'x * "a"', x })).rejects.toMatchObject({
    position: 2,
  });
  expect(inline).not.toHaveBeenCalled();
});

test.each([
  ['a formula', 'a*exp(-x/tau)', 'tau', 0.25],
  ['a kit that was not called', exponential, 'tau', 0.25],
  ['a sum', sumOfModels(exponential({ offset: false }), polynomial(0)), 'tau_1', 0.25],
])('%s is fitted in the worker', async (_, model, name, value) => {
  const inline = vi.spyOn(fitPlugin, 'compute');
  const decay = x.map((at) => 3 * Math.exp(-4 * at));
  const result = await runPlugin(fitPlugin, { x, y: decay, model });
  expect(inline).not.toHaveBeenCalled();
  expect(result.parameters[name]).toBeCloseTo(value, 9);
  expect(result.confidenceBand(0).high).toBeCloseTo(3, 9);
});

test('kits run there as plugins', async () => {
  const inline = [vi.spyOn(polynomial, 'compute'), vi.spyOn(highPass, 'compute')];
  expect((await runPlugin(polynomial, { x, y, order: 2 })).predict(3)).toBeCloseTo(7, 10);
  expect((await runPlugin(highPass, { values: y, cutoff: 0.1 })).values[9]).toBeCloseTo(0, 12);
  expect(inline.flatMap((spy) => spy.mock.calls)).toEqual([]);
});

test('a filter travels by name, and a gain function stays here', async () => {
  const inline = vi.spyOn(passFilterPlugin, 'compute');
  const ramp = await runPlugin(passFilterPlugin, { values: y, filter: lowPass(0.1) });
  expect([ramp.values.at(-1), inline.mock.calls.length]).toEqual([expect.closeTo(3, 12), 0]);
  const twice = await runPlugin(passFilterPlugin, { values: y, filter: () => 2 });
  expect([twice.values.at(-1), inline.mock.calls.length]).toEqual([expect.closeTo(6, 12), 1]);
});

test('a spectrogram comes back as a grid with its units', async () => {
  const inline = vi.spyOn(spectrogramPlugin, 'compute');
  const { grid } = await runPlugin(spectrogramPlugin, { values: y, unit: 'V' });
  expect(inline).not.toHaveBeenCalled();
  expect(grid).toMatchObject({ width: 781, height: 129, unit: 'V²/Hz' });
});
