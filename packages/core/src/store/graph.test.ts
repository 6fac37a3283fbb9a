import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import {
  createStore,
  definePlugin,
  equationPlugin,
  fitPlugin,
  GraticuleError,
  loadStore,
  polynomial,
  saveStore,
} from '../index';
import { expectThrows, PROPERTY } from '../testing/expect';

const valuesOf = (store, name) => [...store.column(name).values];
const equation = (store, name, formula) => store.derive(name, equationPlugin, { formula });

function chain() {
  const store = createStore();
  const a = store.addColumn('a', [1, 2]);
  equation(store, 'b', '2 * [a]');
  equation(store, 'c', '[b] - [a]');
  return { store, a };
}

test('a listener of one output finds all the others updated', async () => {
  const { store, a } = chain();
  await store.settled();
  const seen = [];
  for (const name of ['b', 'c'])
    store.column(name).subscribe(() => seen.push([valuesOf(store, 'b'), valuesOf(store, 'c')]));
  a.set(0, 5);
  await store.settled();
  expect(seen).toEqual(
    Array(2).fill([
      [10, 4],
      [5, 2],
    ]),
  );
});

test('a row-wise equation computes only the new rows, and its output only grows and rolls', async () => {
  const store = createStore();
  const a = store.addColumn('a', [1, 2, 3], { maxLength: 4 });
  const gain = store.addScalar('gain', 10);
  equation(store, 'b', '[gain] * [a] + x');
  equation(store, 'c', '-[b]');
  await store.settled();
  const { revision } = store.column('c');
  const compute = vi.spyOn(equationPlugin, 'compute');
  a.append([4, 5]);
  await store.settled();
  expect(compute.mock.calls.map(([{ x }]) => [...x])).toEqual([
    [3, 4],
    [3, 4],
  ]);
  expect([store.column('c').revision, store.column('c').offset, valuesOf(store, 'c')]).toEqual([
    revision,
    1,
    [-21, -32, -43, -54],
  ]);
  gain.set(0);
  await store.settled();
  expect(valuesOf(store, 'b')).toEqual([1, 2, 3, 4]);
  compute.mockRestore();
});

test.each([
  ['[a] - [a.mean]', [-2, -1, 3]],
  ['[a[x + 1]]', [2, 6, NaN]],
])('%s is computed whole, since an append changes its earlier rows', async (formula, expected) => {
  const { store, a } = chain();
  store.derive('d', equationPlugin, { formula: `${formula} + 0 * [a]` });
  await store.settled();
  a.append(6);
  await store.settled();
  expect(valuesOf(store, 'd')).toEqual(expected);
});

test('an edit keeps the outputs, and may read an object that was made later', async () => {
  const { store } = chain();
  const b = store.column('b');
  equation(store, 'later', '100 * [a]');
  store.edit('b', { formula: '[later]' });
  await store.settled();
  expect([store.column('b') === b, valuesOf(store, 'c')]).toEqual([true, [99, 198]]);
  expect(store.items.find(({ name }) => name === 'b')).toMatchObject({
    inputs: ['later'],
    users: ['c'],
    state: 'ready',
  });
});

test('a rename reaches inputs and formulas, and recomputes nothing', async () => {
  const { store, a } = chain();
  equation(store, 'd', '[ a ] + [a[0]] + [a.max] + [b.y] + ("[a]" == "")');
  store.derive('line', fitPlugin, { x: a, y: 'b', model: polynomial(0) });
  await store.settled();
  const { version } = store.column('d');
  store.rename('a', 'v [m]');
  store.rename('b', 'twice');
  await store.settled();
  expect(store.derived('d').inputs.formula).toBe(
    '["v [m]"] + ["v [m]"[0]] + ["v [m].max"] + [twice.y] + ("[a]" == "")',
  );
  expect(store.derived('line').inputs).toMatchObject({ x: 'v [m]', y: 'twice' });
  expect(store.column('d').version).toBe(version);
});

test('a cycle is refused with its path, and changes nothing', () => {
  const { store } = chain();
  equation(store, 'd', '[c.mean]');
  expectThrows(() => store.edit('b', { formula: '[d]' }), 'cycle', /"b" → "d" → "c" → "b"/);
  expect(store.derived('b').inputs.formula).toBe('2 * [a]');
});

test('removing what is in use names its dependants, or takes them along, and can be undone', async () => {
  const { store, a } = chain();
  store.addMonitor('watch', { condition: '[c] > 9' });
  expectThrows(() => store.remove('b'), 'in-use', /used by "c", "watch"/);
  store.remove('a', { cascade: true });
  expect(store.items).toEqual([]);
  a.append(10);
  expect([store.undo(), store.column('a') === a]).toEqual([true, true]);
  await store.settled();
  expect([valuesOf(store, 'c'), store.monitor('watch').eventCount]).toEqual([[1, 2, 10], 1]);
  expect([store.redo(), store.items, store.redo()]).toEqual([true, [], false]);
});

test('a transaction is one step, and leaves nothing if it throws', () => {
  const { store } = chain();
  const addBoth = (formula) =>
    store.transaction(() => [store.addScalar('k', 2), equation(store, 'd', formula)]);
  expectThrows(() => addBoth('[nothing]'), 'unknown-name', /nothing/);
  expect(store.has('k')).toBe(false);
  addBoth('[k]');
  store.undo();
  expect(store.items.map(({ name }) => name)).toEqual(['a', 'b', 'c']);
});

test('what depends on a failure is stale, keeps its data, and recovers', async () => {
  const { store, a } = chain();
  const picky = definePlugin({
    name: 'picky',
    inputs: { v: { kind: 'vector' } },
    outputs: { v: { kind: 'vector' } },
    compute: ({ v }) => (v.includes(0) ? JSON.parse('{') : { v: v.slice() }),
  });
  store.derive('p', picky, { v: 'a' });
  equation(store, 'q', '[p] + 1');
  const states = () => store.items.slice(-2).map(({ state }) => state);
  await store.settled();
  a.set(0, 0);
  await store.settled();
  expect([states(), valuesOf(store, 'q')]).toEqual([
    ['failed', 'stale'],
    [2, 3],
  ]);
  a.set(0, 7);
  await store.settled();
  expect([states(), valuesOf(store, 'q')]).toEqual([
    ['ready', 'ready'],
    [8, 3],
  ]);
});

const name = fc.constantFrom('a', 'b', 'c', 'd', 'e');
const formula = fc
  .tuple(name, fc.constantFrom(' + ', ' * x - '), name, fc.constantFrom('', '', '.max'))
  .map(([p, op, q, part]) => `[${p}]${op}[${q}${part}]`);
const samples = fc.array(fc.integer({ min: -9, max: 9 }), { maxLength: 4 });
const step = fc.oneof(
  fc.tuple(fc.constant('append'), name, samples),
  fc.tuple(fc.constant('append'), name, samples),
  fc.tuple(fc.constantFrom('derive', 'derive', 'edit'), name, formula),
  fc.tuple(fc.constant('rename'), name, name),
  fc.tuple(fc.constantFrom('remove', 'scale', 'undo', 'redo', 'settle', 'settle'), name),
);

async function take(store, [action, target, detail]) {
  const data = () => (store.producerOf(store.column(target)) ? undefined : store.column(target));
  const actions = {
    append: () => data()?.append(detail),
    scale: () => data()?.scale(2),
    derive: () => equation(store, target, detail),
    edit: () => store.edit(target, { formula: detail }),
    rename: () => store.rename(target, detail),
    remove: () => store.remove(target, { cascade: true }),
    undo: () => store.undo(),
    redo: () => store.redo(),
    settle: () => store.settled(),
  };
  try {
    const done = actions[action]();
    if (action === 'settle') await done;
  } catch (error) {
    if (!(error instanceof GraticuleError)) throw error;
  }
}

function rebuild(store) {
  const fresh = createStore();
  for (
    let left = store.items;
    left.length > 0;
    left = left.filter((item) => !fresh.has(item.name))
  ) {
    for (const item of left.filter(({ inputs }) => inputs.every((input) => fresh.has(input)))) {
      const [{ values, offset }] = item.objects;
      if (item.kind === 'derived')
        fresh.derive(item.name, equationPlugin, store.derived(item.name).inputs);
      else fresh.addColumn(item.name).replace(values, { offset });
    }
  }
  return fresh;
}

test('after any run of edits, appends and undos, it equals a store built from scratch, and one loaded from it', async () => {
  let derivedCount = 0;
  const property = fc.asyncProperty(
    fc.array(step, { minLength: 20, maxLength: 60 }),
    async (steps) => {
      const store = createStore();
      store.addColumn('a', [1, 2]);
      store.addColumn('b', [3], { maxLength: 5 });
      equation(store, 'c', '[a] + [b]');
      for (const each of steps) await take(store, each);
      const others = [rebuild(store), await loadStore(await saveStore(store))];
      const contents = (of) =>
        store.names.map((key) => [key, of.column(key).offset, valuesOf(of, key)]);
      for (const other of others) {
        await other.settled();
        expect(contents(store)).toEqual(contents(other));
      }
      derivedCount += store.items.filter(({ kind }) => kind === 'derived').length;
    },
  );
  await fc.assert(property, { ...PROPERTY, numRuns: 300 });
  expect(derivedCount).toBeGreaterThan(100);
});
