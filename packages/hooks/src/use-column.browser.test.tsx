import { Column, createStore } from '@graticule/core';
import { renderHook } from '@testing-library/react';
import { expect, test } from 'vitest';
import { StoreProvider, useColumn, useStore } from './index';
import { renderAsAnApp } from './testing/setup';

renderAsAnApp();

const inside = (store) => ({
  wrapper: ({ children }) => <StoreProvider store={store}>{children}</StoreProvider>,
});

test('follows a named column', async () => {
  const store = createStore();
  const t = store.addColumn('t', [1], { unit: 's' });
  const { result } = renderHook(() => useColumn('t'), inside(store));
  expect(result.current).toMatchObject({ length: 1, unit: 's', version: 0 });
  t.append(2);
  await expect.poll(() => [...result.current.values]).toEqual([1, 2]);
});

test('takes a column or an inline array with no provider', async () => {
  const column = new Column([1]);
  const { result, rerender } = renderHook(() => [useColumn(column), useColumn([4, null])]);
  const inline = result.current[1].values;
  rerender();
  expect(result.current[1].values).toBe(inline);
  expect([...inline]).toEqual([4, NaN]);
  column.append(2);
  await expect.poll(() => result.current[0].length).toBe(2);
});

test('offers the nearest name, and recovers when the column is added', async () => {
  const store = createStore();
  store.addColumn('voltage');
  const { result } = renderHook(() => useColumn('voltage2'), inside(store));
  expect(result.current.error.message).toMatch(/Did you mean "voltage"/);
  store.addColumn('voltage2', [5]);
  await expect.poll(() => result.current).toMatchObject({ length: 1, error: undefined });
});

test('says what to add when a name has no store', () => {
  expect(renderHook(() => useColumn('t')).result.current.error.message).toMatch(/<StoreProvider/);
  const store = createStore();
  expect(renderHook(() => useStore(), inside(store)).result.current).toBe(store);
});
