import { createStore, equationPlugin } from '@graticule/core';
import { renderHook } from '@testing-library/react';
import { expect, test } from 'vitest';
import { StoreProvider, useColumn, useMatrix, usePlugin, useScalar } from './index';
import { renderAsAnApp } from './testing/setup';

renderAsAnApp();

const inside = (store) => ({
  wrapper: ({ children }) => <StoreProvider store={store}>{children}</StoreProvider>,
});

test('useScalar follows a scalar and a statistic, and passes a number through', async () => {
  const store = createStore();
  const gain = store.addScalar('gain', 2, { unit: 'dB' });
  const v = store.addColumn('v', [1, 3]);
  const { result } = renderHook(
    () => [useScalar('gain'), useScalar('v.mean'), useScalar(7)],
    inside(store),
  );
  expect(result.current).toMatchObject([{ value: 2, unit: 'dB' }, { value: 2 }, { value: 7 }]);
  gain.set(5);
  v.append(8);
  await expect.poll(() => result.current.map(({ value }) => value)).toEqual([5, 4, 7]);
});

test('useMatrix follows a matrix, and reports a grid that is the wrong size', async () => {
  const store = createStore();
  const image = store.addMatrix('image', { values: [1, 2], width: 2, height: 1 });
  const { result } = renderHook(
    () => [useMatrix('image'), useMatrix({ values: [1], width: 2, height: 2 })],
    inside(store),
  );
  const before = result.current[0].values;
  image.set(0, 0, 9);
  await expect
    .poll(() => result.current[0])
    .toMatchObject({ version: 1, width: 2, values: Float64Array.of(9, 2) });
  expect(result.current[0].values).not.toBe(before);
  expect(result.current[1].error.code).toBe('length-mismatch');
});

test('a name follows a removal, and whatever takes its place', async () => {
  const store = createStore();
  store.addColumn('v', [1]);
  const { result } = renderHook(() => useColumn('v'), inside(store));
  store.remove('v');
  store.addColumn('v', [1, 2]);
  await expect.poll(() => result.current.length).toBe(2);
  store.rename('v', 'volts');
  await expect.poll(() => result.current.error?.code).toBe('unknown-name');
});

test('an equation in a hook follows the names in its formula', async () => {
  const store = createStore();
  store.addColumn('v', [1, 2]);
  const gain = store.addScalar('gain', 2);
  const { result, rerender } = renderHook((formula) => usePlugin(equationPlugin, { formula }), {
    ...inside(store),
    initialProps: '[gain] * [v]',
  });
  await expect.poll(() => result.current.data?.y).toEqual(Float64Array.of(2, 4));
  gain.set(3);
  await expect.poll(() => result.current.data?.y).toEqual(Float64Array.of(3, 6));
  rerender('[gain] *');
  await expect.poll(() => result.current.error?.position).toBe(8);
});
