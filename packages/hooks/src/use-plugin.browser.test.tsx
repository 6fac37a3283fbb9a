import { Column, createStore, definePlugin, linspace, polynomial, spectrum } from '@graticule/core';
import { onlineManager, QueryClient, QueryClientProvider } from '@tanstack/react-query';
import { renderHook } from '@testing-library/react';
import { expect, onTestFinished, test, vi } from 'vitest';
import { StoreProvider, useFit, usePlugin, useSpectrum } from './index';
import { pause, renderAsAnApp } from './testing/setup';

renderAsAnApp();

function counter(compute = ({ values }) => ({ count: values.length })) {
  return definePlugin({
    name: 'count',
    inputs: { values: { kind: 'vector' }, extra: { kind: 'record', optional: true } },
    outputs: { count: { kind: 'scalar' } },
    compute: vi.fn(compute),
  });
}

/** A plugin whose runs end only when the test says so. */
function slowCounter() {
  const runs = [];
  const plugin = counter(
    ({ values }) =>
      new Promise((resolve, reject) => {
        runs.push({
          length: values.length,
          finish: () => resolve({ count: values.length }),
          reject,
        });
      }),
  );
  return { plugin, runs };
}

test('fits inline arrays with no provider, under StrictMode', async () => {
  const { result } = renderHook(
    () => useFit({ x: [0, 1, 2], y: [1, 3, 5], model: polynomial(1) }),
    { reactStrictMode: true },
  );
  expect(result.current.isPending).toBe(true);
  await expect.poll(() => result.current.data?.predict(10)).toBeCloseTo(21, 12);
});

test('inline arrays, options and functions cause one run; a changed value causes another', async () => {
  const plugin = counter();
  const { result, rerender } = renderHook(
    (last) => usePlugin(plugin, { values: [1, last], extra: { f: (x) => x } }),
    {
      initialProps: 2,
      reactStrictMode: true,
    },
  );
  await expect.poll(() => result.current.data).toEqual({ count: 2 });
  rerender(2);
  await pause(50);
  expect(plugin.compute).toHaveBeenCalledTimes(1);
  rerender(-2);
  await expect.poll(() => plugin.compute.mock.calls.length).toBe(2);
});

test('follows named columns that lag one another', async () => {
  const store = createStore();
  const x = store.addColumn('x', [0, 1, 2]);
  const y = store.addColumn('y', [0, 1, 2]);
  const wrapper = ({ children }) => <StoreProvider store={store}>{children}</StoreProvider>;
  const { result } = renderHook(() => useFit({ x: 'x', y: 'y', model: polynomial(0) }), {
    wrapper,
  });
  x.append([3, 4]);
  y.append(9);
  await expect.poll(() => result.current.data?.parameters.c0).toBe(3);
});

test('when data outruns the job, the running one completes and then only the newest runs', async () => {
  const { plugin, runs } = slowCounter();
  const column = new Column([1]);
  const { result } = renderHook(() => usePlugin(plugin, { values: column }));
  for (let i = 0; i < 4; i++) {
    await pause(25);
    column.append(0);
  }
  await pause(25);
  expect(runs).toHaveLength(1);

  runs[0].finish();
  await expect.poll(() => runs.map(({ length }) => length)).toEqual([1, 5]);
  expect(result.current).toMatchObject({ data: { count: 1 }, isFetching: true, isPending: false });
  runs[1].finish();
  await expect.poll(() => result.current).toMatchObject({ data: { count: 5 }, isFetching: false });
});

test('a failure stays in sight while the next run is under way', async () => {
  const { plugin, runs } = slowCounter();
  const column = new Column([1]);
  const { result } = renderHook(() => usePlugin(plugin, { values: column }));
  await expect.poll(() => runs.length).toBe(1);
  column.append(2);
  await pause(25);
  runs[0].reject(new Error('too few'));
  await expect.poll(() => runs.length).toBe(2);
  expect(result.current.error.message).toBe('count: too few');
  runs[1].finish();
  await expect.poll(() => result.current).toMatchObject({ data: { count: 2 }, error: null });
});

test("uses the app's client, keeps bulk data out of its keys, and leaves no old entry", async () => {
  const client = new QueryClient({ defaultOptions: { queries: { gcTime: Infinity } } });
  const wrapper = ({ children }) => (
    <QueryClientProvider client={client}>{children}</QueryClientProvider>
  );
  const column = new Column(linspace(0, 1, 64));
  const plain = linspace(0, 1, 5000);
  const { result, unmount } = renderHook(() => [useSpectrum(column), useSpectrum(plain)], {
    wrapper,
  });
  for (let i = 0; i < 5; i++) {
    column.append(i);
    await pause(20);
  }
  await expect.poll(() => result.current[0].data).toEqual(spectrum(column));
  const keys = () =>
    client
      .getQueryCache()
      .getAll()
      .map(({ queryHash }) => queryHash);
  await expect.poll(keys).toHaveLength(2);
  expect(keys().join().length).toBeLessThan(1000);
  unmount();
  await expect.poll(keys).toEqual([]);
});

test('runs offline, and does not retry', async () => {
  onlineManager.setOnline(false);
  onTestFinished(() => onlineManager.setOnline(true));
  const plugin = counter(() => JSON.parse('{'));
  const { result } = renderHook(() => usePlugin(plugin, { values: [1] }));
  await expect.poll(() => result.current.error?.code).toBe('plugin-failed');
  expect(plugin.compute).toHaveBeenCalledTimes(1);
});

test('waits for data that is still to come, and while disabled', async () => {
  const { result, rerender } = renderHook(
    ({ values, enabled }) => useSpectrum(values, { enabled }),
    { initialProps: {} },
  );
  await pause(20);
  rerender({ values: [1, 2, 1, 2], enabled: false });
  await pause(20);
  expect(result.current).toMatchObject({ isPending: true, isFetching: false, error: null });
  rerender({ values: [1, 2, 1, 2] });
  await expect.poll(() => result.current.data?.frequency.length).toBe(3);
});

test.each([
  [{ y: [1, 2] }, /fit: x has 3 values and y has 2/],
  [{ y: 'sgnal' }, /Did you mean "signal"/],
  [{ sigam: 1 }, /Did you mean "sigma"/],
])('gives bad input %j as its error', async (change, message) => {
  const store = createStore();
  store.addColumn('signal');
  const wrapper = ({ children }) => <StoreProvider store={store}>{children}</StoreProvider>;
  const { result } = renderHook(
    () => useFit({ x: [1, 2, 3], y: [1, 2, 3], model: polynomial(1), ...change }),
    { wrapper },
  );
  await expect.poll(() => result.current.error?.message).toMatch(message);
});
