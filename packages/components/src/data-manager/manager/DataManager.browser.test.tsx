import {
  createStore,
  equationPlugin,
  lowPass,
  openSource,
  polynomial,
  script,
} from '@graticule/core';
import { render } from '@testing-library/react';
import axe from 'axe-core';
import { Profiler } from 'react';
import { renderToString } from 'react-dom/server';
import { expect, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { DataManager, MonitorForm, PluginForm } from '../../index';
import { pause, renderAsAnApp } from '../../testing/mount';
import { button, field, press, type } from '../testing/drive';

renderAsAnApp();

const PANEL = { width: 340, height: 700 };

function sample() {
  const store = createStore();
  store.addColumn('t', [0, 1, 2, 3], { unit: 's' });
  store.addColumn('v', [1, 3, 5, 7], { unit: 'mV' });
  store.addScalar('gain', 2);
  store.derive('y', equationPlugin, { formula: '[gain] * [v]' });
  return store;
}

function mount(store = sample(), props = {}) {
  render(<DataManager store={store} style={PANEL} {...props} />);
  return store;
}

const row = (name) =>
  page.getByRole('treeitem').filter({ has: page.getByTitle(name, { exact: true }) });
const shownNames = () =>
  [...document.querySelectorAll('.graticule-tree-name')].map(({ title }) => title);
const itemNames = (store) => store.items.map(({ name }) => name);
const pick = (name) => page.getByRole('menuitem', { name }).click();
const closed = () => expect.element(page.getByRole('dialog')).not.toBeInTheDocument();

async function command(name, label) {
  await row(name).click({ button: 'right' });
  await pick(label);
}

async function violations() {
  const found = await axe.run(document.body, { rules: { region: { enabled: false } } });
  return found.violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
}

test('lists by kind, searches, and shows inputs and users', async () => {
  mount();
  await expect.poll(shownNames).toEqual(['Columns', 't', 'v', 'Scalars', 'gain', 'Derived', 'y']);
  await row('v').click();
  await expect
    .element(page.getByRole('region'))
    .toHaveTextContent(/Size4UnitmVValues1 to 7.*Used byy/);
  await press('y');
  await expect.element(page.getByRole('region')).toHaveTextContent('Inputsgainv');
  expect(await violations()).toEqual([]);
  await page.getByRole('searchbox').fill('mv');
  await expect.poll(shownNames).toEqual(['Columns', 'v']);
});

test('renames, edits, deletes and undoes by keyboard alone', async () => {
  const store = mount();
  await page.getByRole('searchbox').click();
  await userEvent.keyboard('{Tab}{End}{ArrowUp}{ArrowUp}{F2}');
  await expect.element(field('Name')).toHaveFocus();
  await userEvent.keyboard('k{Enter}');
  await expect.element(page.getByRole('tree')).toHaveFocus();
  expect(store.derived('y').inputs.formula).toBe('[k] * [v]');

  await userEvent.keyboard('{Enter}');
  await expect.element(field('Value')).toHaveFocus();
  await userEvent.keyboard('1e-9{Enter}');
  await expect.element(page.getByRole('tree')).toHaveFocus();
  expect(store.scalar('k').value).toBe(1e-9);

  await userEvent.keyboard('{End} ');
  await expect.element(page.getByRole('menu')).toBeVisible();
  await userEvent.keyboard('{Escape}');
  await expect.element(page.getByRole('tree')).toHaveFocus();
  await userEvent.keyboard('{Delete}');
  expect(store.has('y')).toBe(false);
  await userEvent.keyboard('{Control>}zz{/Control}');
  expect([store.has('y'), store.scalar('k').value]).toEqual([true, 2]);
  await press('Redo');
  expect(store.scalar('k').value).toBe(1e-9);
});

test('an open dialog follows a switch of the theme around the manager', async () => {
  const { container } = render(<DataManager store={sample()} style={PANEL} />);
  await command('gain', 'Rename');
  const scheme = () => getComputedStyle(page.getByRole('dialog').element()).colorScheme;
  await expect.poll(scheme).not.toBe('dark');
  container.style.colorScheme = 'dark';
  await expect.poll(scheme).toBe('dark');
});

test('asks before it deletes what others need', async () => {
  const store = mount(sample(), { inUse: ['y.y'] });
  await command('v', 'Delete');
  await expect.element(page.getByRole('alertdialog')).toHaveTextContent(/goes too: y.*is using y/);
  await press('Delete 2 objects');
  expect(itemNames(store)).toEqual(['t', 'gain']);
  await expect.element(page.getByRole('tree')).toHaveFocus();
});

test('purges what neither the application nor a monitor needs', async () => {
  const store = sample();
  store.addScalar('alarms', 0);
  store.addColumn('spare', [1]);
  store.derive('fit', polynomial, { y: 'y' });
  store.addMonitor('late', { condition: '[t] > 9', actions: [script({ formula: 'alarms = 1' })] });
  mount(store, { inUse: ['y.mean'] });
  await press('More');
  await pick('Purge unused');
  await press('Delete 2 objects');
  expect(itemNames(store)).toEqual(['t', 'v', 'gain', 'y', 'alarms', 'late']);
});

test('duplicates, and exports the selection', async () => {
  const store = mount();
  await command('y', 'Duplicate');
  store.scalar('gain').set(10);
  await store.settled();
  expect([...store.column('y_copy')]).toEqual([10, 30, 50, 70]);

  const made = vi.spyOn(URL, 'createObjectURL');
  const click = vi.spyOn(HTMLAnchorElement.prototype, 'click').mockImplementation(() => undefined);
  await row('t').click();
  await row('gain').click({ modifiers: ['Control'] });
  await command('t', 'Export as CSV');
  const lines = (await made.mock.calls[0][0].text()).trim().split(/\r?\n/);
  expect(lines).toEqual(['t [s],gain', '0,10', '1,', '2,', '3,']);
  made.mockRestore();
  click.mockRestore();
});

test('makes a generated column, a string and a monitor', async () => {
  const store = mount(createStore());
  async function create(entry, typed) {
    await press('New');
    await pick(entry);
    for (const [label, text] of Object.entries(typed)) await type(label, text);
    expect(await violations()).toEqual([]);
    await press('Create');
    await closed();
  }
  await create('Generated column', { To: '4', 'Number of values': '5', Name: 'n' });
  await create('String', { Value: '<b>run</b>' });
  await create('Monitor', { Condition: '[n] > 2', Description: 'High' });
  await expect
    .poll(shownNames)
    .toEqual(['Columns', 'n', 'Strings', 'string', 'Monitors', 'monitor']);
  await expect.element(row('string')).toHaveTextContent('<b>run</b>');
  expect(store.log.entries).toMatchObject([{ description: 'High', start: 3, end: 5 }]);
});

test('keeps the actions of a monitor that it edits', async () => {
  const store = sample();
  const callback = vi.fn();
  store.addMonitor('high', { condition: '[v] > 9', actions: [callback] });
  render(<MonitorForm store={store} name="high" onDone={vi.fn()} />);
  await type('Script', 'gain = 7');
  await press('Apply');
  store.column('v').append(10);
  await store.monitor('high').sent();
  expect([callback.mock.calls.length, store.scalar('gain').value]).toEqual([1, 7]);
});

test("adds a source's field, and changes its frame range", async () => {
  const source = await openSource(new File(['a,b\n1,2\n3,4\n5,6\n'], 'run.csv'));
  const store = mount(createStore(), { sources: [source] });
  await row('run.csv').dblClick();
  await row('b').dblClick();
  await type('Name', 'signal');
  await press('Create');
  await command('signal', 'Edit');
  await type('Number of frames', '2');
  await page.getByText('Count from the end').click();
  await press('Apply');
  await store.settled();
  expect([...store.column('signal')]).toEqual([4, 6]);
});

test('reads a file through the wizard', async () => {
  const onImport = vi.fn();
  const store = mount(createStore(), { onImport });
  await press('New');
  await pick('From a file');
  await userEvent.upload(document.querySelector('[type=file]'), new File(['a\n1\n2\n'], 'run.csv'));
  await expect
    .poll(() => document.querySelector('[type=submit][data-variant=primary]:enabled'))
    .toBeTruthy();
  await userEvent.click(document.querySelector('[type=submit][data-variant=primary]:enabled'));
  await closed();
  expect(onImport.mock.calls[0][0].names).toEqual(itemNames(store));
  await expect.element(row('run.csv')).toBeVisible();
});

test("shows a failure, a fit's report and values, and offers the application's actions", async () => {
  const store = sample();
  store.derive('smooth', lowPass, { values: 'v', cutoff: 'gain' });
  store.derive('line', polynomial, { x: 't', y: 'v' });
  const onAction = vi.fn();
  mount(store, {
    actions: [{ label: 'Plot', appliesTo: ({ kind }) => kind === 'column', onAction }],
  });
  await expect.element(row('smooth')).toHaveTextContent('failed');
  store.scalar('gain').set(0.2);
  await expect.element(row('smooth')).not.toHaveTextContent('failed');
  await row('line').click();
  await expect.element(page.getByRole('rowheader', { name: 'c1' })).toBeInTheDocument();
  expect(button('Plot').query()).toBeNull();
  await command('v', 'Plot');
  expect(onAction.mock.calls[0][0].name).toBe('v');
  await command('v', 'View values');
  await expect.element(page.getByRole('gridcell', { name: '7', exact: true })).toBeVisible();
});

test('renders only the rows in view, and not for each append', async () => {
  const store = createStore();
  const columns = Array.from({ length: 500 }, (_, index) => store.addColumn(`c${index}`));
  const onRender = vi.fn();
  render(
    <Profiler id="manager" onRender={onRender}>
      <DataManager store={store} style={PANEL} />
    </Profiler>,
  );
  await row('c0').click();
  onRender.mockClear();
  for (let sample = 0; sample < 100; sample++) {
    for (const column of columns.slice(0, 16)) column.append(sample);
    await pause(0);
  }
  await expect.element(row('c0')).toHaveTextContent('100');
  expect(onRender.mock.calls.length).toBeLessThan(30);
  await userEvent.keyboard('{End}');
  await expect.element(row('c499')).toBeInViewport();
  expect(shownNames().length).toBeLessThan(40);
});

test('gives its dialogs the theme that holds around it', async () => {
  mount(sample(), {
    style: { ...PANEL, colorScheme: 'dark', '--graticule-accent': 'rgb(1, 2, 3)' },
  });
  await command('gain', 'Rename');
  const { colorScheme, backgroundColor } = getComputedStyle(button('Apply').element());
  expect([colorScheme, backgroundColor]).toEqual(['dark', 'rgb(1, 2, 3)']);
});

test('has no style attribute in the markup of a server', () => {
  const store = sample();
  const html = renderToString(
    <>
      <DataManager store={store} />
      <PluginForm store={store} plugin={polynomial} onDone={vi.fn()} />
      <MonitorForm store={store} onDone={vi.fn()} />
    </>,
  );
  expect(html).toContain('Condition');
  expect(html).not.toContain(' style=');
});
