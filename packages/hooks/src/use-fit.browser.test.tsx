import {
  Column,
  createStore,
  defineModel,
  definePassFilter,
  linspace,
  passFilterPlugin,
} from '@graticule/core';
import { renderHook } from '@testing-library/react';
import { expect, test } from 'vitest';
import { StoreProvider, useFit, usePlugin, useSpectrum } from './index';
import { pause, renderAsAnApp } from './testing/setup';

renderAsAnApp();

const x = linspace(1, 4, 7);
const y = x.map((at) => 6 * at ** 2);

const power = defineModel({
  name: 'power',
  inputs: { factor: { kind: 'scalar', default: 1 } },
  parameters: ['a', 'n'],
  f: (at, { a, n }, { factor }) => factor * a * at ** n,
});

const amplifier = definePassFilter({
  name: 'amplifier',
  inputs: { factor: { kind: 'scalar' } },
  gain: (_, { factor }) => factor,
});

test.each([
  ['a model', (factor) => useFit({ x, y, model: power(factor) }).data?.parameters.a, [3, 2]],
  [
    'a model as a plugin',
    (factor) => usePlugin(power, { x, y, factor }).data?.parameters.a,
    [3, 2],
  ],
  [
    'a filter',
    (factor) =>
      usePlugin(passFilterPlugin, { values: y, filter: amplifier(factor) }).data?.values[0],
    [12, 18],
  ],
  [
    'a filter as a plugin',
    (factor) => usePlugin(amplifier, { values: y, factor }).data?.values[0],
    [12, 18],
  ],
])('%s from a kit follows its inputs', async (_, useNumber, [first, second]) => {
  const { result, rerender } = renderHook(useNumber, { initialProps: 2 });
  await expect.poll(() => result.current).toBeCloseTo(first, 8);
  rerender(3);
  await expect.poll(() => result.current).toBeCloseTo(second, 8);
});

test.each([
  ['x', (data) => data, 'a*x^2'],
  ['one of several predictors', (data) => ({ u: x, v: data }), 'a*u*v'],
])('a fit waits for %s', async (_, predictors, model) => {
  const { result, rerender } = renderHook((data) => useFit({ x: predictors(data), y, model }));
  await pause(30);
  expect(result.current).toMatchObject({ isPending: true, isFetching: false, error: null });
  rerender(x);
  await expect.poll(() => result.current.data?.parameters.a).toBeCloseTo(6, 12);
});

test('several predictors may be names and columns, and are followed over the rows they share', async () => {
  const store = createStore();
  const u = store.addColumn('u', [1, 0, 1]);
  const v = new Column([0, 1, 1, 2]);
  store.addColumn('z', [2, 3, 5, 10, 99]);
  const { result } = renderHook(() => useFit({ x: { u: 'u', v }, y: 'z', model: 'a*u + b*v' }), {
    wrapper: ({ children }) => <StoreProvider store={store}>{children}</StoreProvider>,
  });
  await expect.poll(() => result.current.data?.dof).toBe(1);
  u.append(2);
  await expect.poll(() => result.current.data?.dof).toBe(2);
  expect(result.current.data.predict({ u: 10, v: 1 })).toBeCloseTo(23, 12);
});

test("a spectrum has its column's unit", async () => {
  const volts = new Column(y, { unit: 'V' });
  const { result } = renderHook(() => useSpectrum(volts, { output: 'asd' }));
  await expect
    .poll(() => result.current.data)
    .toMatchObject({ unit: 'V/√Hz', frequencyUnit: 'Hz' });
});
