import { expect, test } from 'vitest';
import { createStore, equationPlugin, gradientPlugin, openSource, sequencePlugin } from '../index';

test('undoes and redoes a change of value, in the same scalar', async () => {
  const store = createStore();
  const gain = store.addScalar('gain', 2);
  store.addColumn('v', [1, 2]);
  store.derive('y', equationPlugin, { formula: '[gain] * [v]' });
  store.transaction(() => {
    store.edit('gain', { value: 3 });
    store.edit('gain', { value: 5 });
    store.rename('gain', 'g');
  });
  store.undo();
  await store.settled();
  expect([gain.name, gain.value, ...store.column('y')]).toEqual(['gain', 2, 2, 4]);
  store.redo();
  await store.settled();
  expect([gain.name, gain.value, ...store.column('y')]).toEqual(['g', 5, 5, 10]);
});

test('keeps the value when an edit or its transaction fails', () => {
  const store = createStore();
  const note = store.addString('note', 'a');
  store.clearHistory();
  expect(() => store.edit('note', { value: 1 })).toThrow('value');
  const editAndFail = () => {
    store.edit('note', { value: 'b' });
    store.rename('note', '');
  };
  expect(() => store.transaction(editAndFail)).toThrow('name');
  expect([note.value, store.canUndo]).toEqual(['a', false]);
});

test('undoes a change of range, also after the column was removed', async () => {
  const store = createStore();
  store.bind('v', await openSource(new File(['v\n1\n2\n3\n'], 'v.csv')), 'v', { count: 1 });
  store.edit('v', { range: { last: 2 } });
  await store.settled();
  expect([...store.column('v')]).toEqual([2, 3]);
  store.remove('v');
  store.undo();
  store.undo();
  await store.settled();
  expect([...store.column('v')]).toEqual([1]);
});

test('removes several objects at once, unless another reads one of them', () => {
  const store = createStore();
  store.addColumn('a', [1]);
  store.addColumn('b', [1]);
  store.derive('y', equationPlugin, { formula: '[b]' });
  expect(() => store.remove(['a', 'b'])).toThrow(/.b. is used by .y./);
  store.remove(['b', 'y']);
  expect(store.names).toEqual(['a']);
});

test('generates a column and a matrix that can be edited', async () => {
  const store = createStore();
  store.derive('f', sequencePlugin, { from: 1, to: 100, length: 3, unit: 'Hz' });
  store.derive('ramp', gradientPlugin, { width: 2, height: 3, to: 4, along: 'y' });
  store.edit('f', { scale: 'log' });
  await store.settled();
  expect([...store.column('f'), store.column('f').unit]).toEqual([1, 10, 100, 'Hz']);
  expect([...store.matrix('ramp').values]).toEqual([0, 0, 2, 2, 4, 4]);
});
