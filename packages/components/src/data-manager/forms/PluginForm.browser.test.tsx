import {
  builtInPlugins,
  createStore,
  defineModel,
  definePlugin,
  equationPlugin,
  fitPlugin,
  gaussian,
  histogramPlugin,
  linspace,
  lowPass,
  passFilter,
  passFilterPlugin,
  polynomial,
  sumOfModels,
} from '@graticule/core';
import { fireEvent, render } from '@testing-library/react';
import { expect, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { PluginForm } from '../../index';
import { renderAsAnApp } from '../../testing/mount';
import { choose, field, press, type } from '../testing/drive';

renderAsAnApp();

const t = linspace(1, 9, 81);
const decay = t.map((x) => 3 * Math.exp(-x / 2) + 1);

function mount(props, options = {}, prepare = () => undefined) {
  const store = createStore(options);
  store.addColumn('t', t);
  store.addColumn('v', decay);
  store.addColumn('kernel', [1, 0.5]);
  store.addScalar('rate', 10);
  prepare(store);
  const onDone = vi.fn();
  render(<PluginForm store={store} onDone={onDone} {...props} />);
  async function submit(label = 'Create') {
    await press(label);
    await expect.poll(() => onDone.mock.calls.length).toBe(1);
    await store.settled();
    return store.derived(onDone.mock.calls[0][0]);
  }
  return { store, onDone, submit };
}

/** What is typed into a field that a form cannot do without, by its label. */
const ANSWERS = {
  Formula: '2 * x',
  Period: '3',
  Cutoff: '0.1',
  'Lower edge': '0.1',
  'Upper edge': '0.2',
  'Samples in the window': '5',
  'Samples in a block': '5',
  'Weight of the newest sample': '0.5',
  'Delay in samples': '2',
  'White above': '2',
};
const COLUMNS = {
  x: 't',
  time: 't',
  at: 't',
  frequency: 't',
  kernel: 'kernel',
  numerator: 'kernel',
  denominator: 'kernel',
};
const SETTINGS = { lockIn: { frequency: 0.1 }, spectrogram: { windowSize: 16 } };

test.each(builtInPlugins.map((plugin) => [plugin.name, plugin]))(
  'the form of %s can be filled in and submitted',
  async (name, plugin) => {
    const columns = Object.entries(plugin.inputs)
      .filter(([, { kind, optional }]) => kind === 'vector' && !optional)
      .map(([key]) => [key, COLUMNS[key] ?? 'v']);
    const defaultInputs = { ...Object.fromEntries(columns), ...SETTINGS[name] };
    const { store, onDone } = mount({ plugin, defaultInputs });
    for (const input of document.querySelectorAll('input:invalid, textarea:invalid'))
      fireEvent.change(input, { target: { value: ANSWERS[input.labels[0].textContent] } });
    document.querySelector('[type=submit]').click();
    await expect.poll(() => onDone.mock.calls.length).toBe(1);
    await store.settled();
    const { error, result } = store.derived(onDone.mock.calls[0][0]);
    expect(error).toBeUndefined();
    expect(Object.keys(result)).toEqual(expect.arrayContaining(Object.keys(plugin.outputs)));
  },
);

test('fits a formula, with a start, a fixed value and a bound', async () => {
  const { submit } = mount({ plugin: fitPlugin, defaultInputs: { x: 't', y: 'v' } });
  await choose('Model', 'Formula');
  await type('Formula', 'a*exp(-x/tau) + gone');
  await type('Start of gone', '7');
  await type('Formula', 'a*exp(-x/tau) + c');
  await type('Start of c', '1');
  await userEvent.keyboard('{Tab} ');
  await type('Minimum of tau', '1e-9');
  const { name, inputs, result } = await submit();
  expect(name).toBe('v_fit');
  expect(inputs).toEqual({
    x: 't',
    y: 'v',
    model: 'a*exp(-x/tau) + c',
    initial: { c: 1 },
    fixed: ['c'],
    bounds: { tau: [1e-9, Infinity] },
  });
  expect(result.parameters).toEqual({ a: expect.closeTo(3, 6), tau: expect.closeTo(2, 6), c: 1 });
});

test("offers the store's own kits, with their settings", async () => {
  const shifted = defineModel({
    name: 'shiftedDecay',
    inputs: { floor: { kind: 'scalar', label: 'Floor' } },
    formula: ({ floor }) => `a*exp(-x/tau) + ${floor}`,
  });
  const defaultInputs = { x: 't', y: 'v', model: gaussian() };
  const { submit } = mount({ plugin: fitPlugin, defaultInputs }, { plugins: [shifted] });
  await choose('Model', 'Shifted decay');
  await type('Floor', '1');
  expect((await submit()).result.parameters.tau).toBeCloseTo(2, 6);
});

test('shows why a plugin fails, keeps what was typed, and adds nothing', async () => {
  const { store, submit } = mount({ plugin: passFilterPlugin, defaultInputs: { values: 'v' } });
  await choose('Filter', 'Low pass');
  await type('Cutoff', '2');
  await press('Create');
  await expect.element(page.getByRole('alert')).toHaveTextContent('half the sample rate');
  await expect.element(field('Cutoff')).toHaveValue('2');
  expect(store.has('v_passFilter')).toBe(false);

  await type('Sample rate', 'rate');
  const { inputs, result } = await submit();
  expect(inputs.sampleRate).toBe('rate');
  expect(result.values).toEqual(passFilter(decay, lowPass({ cutoff: 2 }), { sampleRate: 10 }));
});

test('makes an object whose data is yet to come, when asked again', async () => {
  const { store, submit } = mount(
    { plugin: polynomial, defaultInputs: { y: 'live' } },
    {},
    (made) => made.addColumn('live'),
  );
  await press('Create');
  const fit = await submit('Create anyway');
  store.column('live').append([1, 3, 5]);
  await store.settled();
  expect(fit.result.predict(3)).toBeCloseTo(7, 9);
});

test('refuses a name that is taken, and a number that is none', async () => {
  const { onDone } = mount({ plugin: histogramPlugin, defaultInputs: { values: 'v' } });
  await type('Name', 't');
  await press('Create');
  await expect.element(page.getByRole('alert')).toHaveTextContent('already has');
  await type('Name', 'h');
  await type('Bin width', '1,5');
  await press('Create');
  await expect.element(field('Bin width')).toHaveAccessibleDescription(/Enter a number/);
  expect(onDone).not.toHaveBeenCalled();
});

test('edits and renames in one step, and takes away an emptied input', async () => {
  const { store, submit } = mount({ name: 'h' }, {}, (made) =>
    made.derive('h', histogramPlugin, { values: 'v', bins: 4, min: 0.1 + 0.2 }),
  );
  await expect.element(field('From')).toHaveValue('0.30000000000000004');
  await type('From', '');
  await type('Number of bins', '8');
  await type('Name', 'counts');
  expect((await submit('Apply')).inputs).toEqual({ values: 'v', bins: 8 });
  store.undo();
  expect(store.derived('h').inputs).toEqual({ values: 'v', bins: 4, min: 0.1 + 0.2 });
});

test('shows a column that is chosen from the start', async () => {
  mount({ plugin: histogramPlugin, defaultInputs: { values: 'v' } });
  await expect.element(page.getByRole('combobox').first()).toHaveValue('v');
});

test('keeps inputs that no form can make', async () => {
  const inputs = { x: t, y: 'v', model: sumOfModels(gaussian(), polynomial(1)) };
  const { submit } = mount({ name: 'f' }, {}, (made) => made.derive('f', fitPlugin, inputs));
  await expect.element(field('x')).toBeDisabled();
  expect((await submit('Apply')).inputs).toEqual(inputs);
});

test('tells of a cycle', async () => {
  mount({ name: 'a' }, {}, (made) => {
    made.derive('a', equationPlugin, { formula: '[v]' });
    made.derive('b', equationPlugin, { formula: '[a]' });
  });
  await type('Formula', '[b] + 1');
  await press('Apply');
  await expect.element(page.getByRole('alert')).toHaveTextContent('cycle');
});

const own = definePlugin({
  name: 'calibrate',
  inputs: {
    rawCounts: { kind: 'vector' },
    mode: { kind: 'choice', choices: ['add', 'multiply'] },
    isNegated: { kind: 'boolean' },
    table: { kind: 'record' },
  },
  outputs: { values: { kind: 'vector' } },
  compute: ({ rawCounts, table }) => ({ values: rawCounts.map((value) => value * table.gain) }),
});

test("generates the form of a developer's plugin", async () => {
  const { submit } = mount({ plugin: own });
  await field('Raw counts').fill('kern');
  await page.getByRole('option', { name: 'kernel' }).click();
  await choose('Mode', 'multiply');
  await type('Table', '{"gain": 4}');
  const { inputs, result } = await submit();
  expect(inputs).toMatchObject({ mode: 'multiply', isNegated: false });
  expect([...result.values]).toEqual([4, 2]);
});

test("shows a developer's own fields in their place", async () => {
  const Fields = ({ inputs, onChange }) => (
    <button type="button" onClick={() => onChange({ ...inputs, formula: '[kernel] * 2' })}>
      Double
    </button>
  );
  const { submit } = mount({ plugin: equationPlugin, forms: { equation: Fields } });
  await press('Double');
  expect(field('Formula').query()).toBeNull();
  expect([...(await submit()).result.y]).toEqual([2, 1]);
});
