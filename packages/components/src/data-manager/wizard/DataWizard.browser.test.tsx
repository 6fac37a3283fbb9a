import { argMax, createStore, defineFormat } from '@graticule/core';
import { render, screen } from '@testing-library/react';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { createSite, hasSharedData, sharedUrl } from '../../../../core/src/testing/site';
import { DataWizard } from '../../index';
import { renderAsAnApp } from '../../testing/mount';
import { option } from '../testing/drive';

renderAsAnApp();
beforeEach(() => localStorage.clear());

const button = (name) => page.getByRole('button', { name, exact: true });
const box = (name) => page.getByRole('textbox', { name });
const tick = (text) => page.getByText(text, { exact: true }).click();
const fieldNames = () =>
  Array.from(
    document.querySelectorAll('[role=option] .graticule-option-label'),
    (name) => name.textContent,
  );

/** 100 rows a second of a 12.5 Hz tone, and of the row number. */
const RUN = ['time (s),tone (V),row']
  .concat(Array.from({ length: 400 }, (_, i) => `${i / 100},${Math.sin((Math.PI * i) / 4)},${i}`))
  .join('\n');
const runFile = () => new File([RUN], 'run.csv');

function mount(props = {}) {
  const { store = createStore() } = props;
  const onDone = vi.fn();
  const mounted = render(<DataWizard store={store} onDone={onDone} {...props} />, {
    reactStrictMode: true,
  });
  async function add() {
    await button('Add').click();
    await store.settled();
    expect(onDone).toHaveBeenCalledOnce();
    return onDone.mock.lastCall[0];
  }
  return { ...mounted, store, onDone, add, values: (name) => [...store.column(name).values] };
}

test('a chosen file is plotted against its time in two clicks, as one step of the history', async () => {
  const { container, store, add } = mount();
  await userEvent.upload(container.querySelector('input[type=file]'), runFile());
  await option('tone').click();
  const { source, names, plots } = await add();

  expect(plots).toEqual([{ kind: 'curves', curves: [{ x: 'time', y: 'tone' }] }]);
  expect(names).toEqual(['tone', 'time']);
  expect(store.column('tone')).toMatchObject({ length: 400, unit: 'V' });
  expect(store.bindingOf(store.column('tone')).source).toBe(source);
  store.undo();
  expect(store.names).toEqual([]);
});

test('makes curves and spectra in a plot each, under free names, at the rate of x', async () => {
  const store = createStore();
  store.addColumn('tone', [1]);
  const { add, values } = mount({ store, input: runFile() });
  await button('All').click();
  await tick('Spectra');
  await tick('One plot each');
  await box('Segment length').fill('64');
  await box('Keep 1 frame in').fill('2');
  expect(screen.getByRole('status')).toHaveTextContent('2 curves and 2 spectra in 4 plots');
  const { plots } = await add();

  expect(plots.map(({ kind, curves }) => [kind, ...curves.map(({ y }) => y)])).toEqual([
    ['curves', 'tone_2'],
    ['curves', 'row'],
    ['spectra', 'tone_2 spectrum'],
    ['spectra', 'row spectrum'],
  ]);
  const [{ x, y }] = plots[2].curves;
  expect([values(x).length, values(x).at(-1)]).toEqual([33, 25]);
  expect(values(x)[argMax(values(y))]).toBe(12.5);
  expect(values('tone')).toEqual([1]);
});

test('reads a range against the frame number, by the keyboard alone', async () => {
  const { store, values, onDone } = mount({ input: runFile() });
  (await screen.findByRole('searchbox')).focus();
  await userEvent.keyboard('row{Enter}{Tab}{Tab}{Tab}{Tab}');
  expect(onDone).not.toHaveBeenCalled();
  await userEvent.keyboard('IND');
  await expect.element(option('INDEX')).toBeVisible();
  await userEvent.keyboard('{ArrowDown}{Enter}{Tab}10{Tab}12{Tab}4{Tab}{Tab} ');
  await userEvent.keyboard('{Shift>}{Tab}{Tab}{/Shift}{Enter}');
  await store.settled();
  expect(onDone.mock.lastCall[0].plots[0].curves).toEqual([{ x: 'INDEX', y: 'row' }]);
  expect(values('row')).toEqual([11.5, 15.5, 19.5]);
  expect(values('INDEX')).toEqual([11.5, 15.5, 19.5]);
});

test('opens a typed URL after a wrong one, and its last frames can be followed', async () => {
  const site = await createSite({ 'log.txt': 'level\n1\n2\n3\n' });
  const { add, values } = mount();
  await box('URL').fill(site.url('lost.txt'));
  await userEvent.keyboard('{Enter}');
  await expect.element(page.getByRole('alert')).toHaveTextContent('lost.txt');
  await button('Choose another…').click();
  await box('URL').fill(site.url('log.txt'));
  await button('Open').click();
  await tick('Count from the end');
  await box('Frame count').fill('2');
  const { source } = await add();
  await site.append('log.txt', '4\n');
  await source.refresh();
  expect(values('level')).toEqual([3, 4]);
});

test('takes a dropped dirfile, with its scalars and strings and a field of several samples a frame', async () => {
  const { container, store, add, values } = mount();
  const dataTransfer = new DataTransfer();
  const format = 'fast RAW UINT8 4\ngain CONST FLOAT64 2.5\nsite STRING roof\n';
  dataTransfer.items.add(new File([format], 'format'));
  dataTransfer.items.add(new File([new Uint8Array(64)], 'fast'));
  container.firstChild.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true }));
  await button('All').click();
  await tick('Curves');
  await tick('Spectra');
  await box('Sample rate').fill('10');
  const { plots } = await add();

  expect(plots.map(({ kind }) => kind)).toEqual(['spectra']);
  expect(values('fast spectrum.frequency').at(-1)).toBe(20);
  expect([store.scalar('gain').value, store.string('site').value]).toEqual([2.5, 'roof']);
});

test('searches thousands of fields of a format of its own, and makes an image of a plane', async () => {
  const vector = (name, frameCount) => ({ name, kind: 'vector', frameCount, read: () => [1, 2] });
  const cube = { name: 'cube', kind: 'matrix', width: 1, height: 1, frameCount: 3 };
  const fields = [
    { ...cube, read: ({ frame }) => [frame] },
    vector('long', 9),
    ...Array.from({ length: 5000 }, (_, i) => vector(`channel ${i}`, 2)),
  ];
  const formats = [defineFormat({ name: 'own', extensions: ['.own'], open: () => ({ fields }) })];
  const { store, add } = mount({ input: new File(['?'], 'a.own'), formats });
  await option('cube').click();
  expect(fieldNames().length).toBeLessThan(50);
  await page.getByRole('searchbox').fill('CHAN 4321');
  await option('channel 4321').click();
  await box('Plane').fill('3');
  await expect.element(page.getByRole('alert')).toHaveTextContent('cube has planes 0 to 2.');
  await box('Plane').fill('2');

  expect((await add()).plots).toEqual([
    { kind: 'curves', curves: [{ x: undefined, y: 'channel 4321' }] },
    { kind: 'image', matrix: 'cube' },
  ]);
  expect(store.matrix('cube').get(0, 0)).toBe(2);
});

test('adds nothing for a range that is no number or lies beyond the file', async () => {
  const { store, onDone } = mount({ input: runFile() });
  await option('tone').click();
  await box('Frame count').fill('many');
  await button('Add').click();
  await box('Frame count').fill('');
  await box('Start at frame').fill('400');
  await expect.element(page.getByRole('alert')).toHaveTextContent('tone has only 400 frames');
  await expect.element(button('Add')).toBeDisabled();
  expect([store.names, onDone.mock.calls]).toEqual([[], []]);
});

describe.each(['present', 'refused'])('with localStorage %s', (storage) => {
  test('a dialect is remembered for that file until it is cleared', async () => {
    if (storage === 'refused') {
      vi.spyOn(window, 'localStorage', 'get').mockImplementation(() => {
        throw new DOMException('Denied', 'SecurityError');
      });
    }
    const open = (name) => mount({ input: new File(['a~b\n1~2\n3~4\n'], name) });
    const first = open('odd.txt');
    await page.getByRole('button', { name: /^Dialect/ }).click();
    expect(screen.getByText('1~2', { selector: 'li' })).toBeVisible();
    await box('Delimiter').fill('~');
    await expect.poll(fieldNames).toEqual(['a', 'b', 'MATRIX']);
    if (storage === 'present') expect(localStorage).toHaveLength(1);
    first.unmount();

    const other = open('other.txt');
    await expect.poll(fieldNames).toHaveLength(1);
    other.unmount();

    const again = open('odd.txt');
    await expect.poll(fieldNames).toEqual(['a', 'b', 'MATRIX']);
    await page.getByRole('button', { name: /^Dialect \(remembered\)/ }).click();
    await button('Clear').click();
    await expect.element(box('Delimiter')).toHaveValue('');
    again.unmount();
    open('odd.txt');
    await expect.poll(fieldNames).toHaveLength(1);
  });
});

test('a dialect that fails can be mended, also when it was remembered', async () => {
  const first = mount({ input: runFile() });
  await option('tone').click();
  await page.getByRole('button', { name: /^Dialect/ }).click();
  await box('Encoding').fill('morse');
  await expect.element(page.getByRole('alert')).toHaveTextContent('"morse"');
  await expect.element(button('Add')).toBeDisabled();
  first.unmount();

  mount({ input: runFile() });
  await expect.element(box('Encoding')).toHaveValue('morse');
  await box('Encoding').fill('');
  await expect.element(option('tone')).toBeVisible();
});

test('shows how far a read has come, and aborts it when it is left', async () => {
  const bytes = new TextEncoder().encode('1\n'.repeat(100_000));
  const signals = [];
  async function* stalling(signal) {
    signals.push(signal);
    yield bytes;
    await new Promise((resolve) => signal.addEventListener('abort', resolve));
  }
  const read = async ({ end, signal }) => ({
    chunks: end === undefined ? stalling(signal) : [bytes],
    length: 2 * bytes.length,
  });
  mount({ input: { name: 'slow.txt', canChange: false, read } });
  await expect.element(page.getByRole('progressbar')).toHaveAttribute('aria-valuemax', '400000');
  expect(signals.map(({ aborted }) => aborted)).toEqual([false]);
  await button('Choose another…').click();
  expect(signals[0].aborted).toBe(true);
  await expect.element(button('Choose a file…')).toHaveFocus();
});

test('closes a socket that was not added, and leaves open one that was', async () => {
  for (const isAdded of [false, true]) {
    const site = await createSite();
    const listeners = async () => (await site.status()).listeners;
    const { add, unmount, values } = mount({ input: site.url('rows').replace('http', 'ws') });
    await expect.poll(listeners).toBe(1);
    await site.append('rows', '{"level": 1}\n');
    await expect.element(option('level')).toBeVisible();
    const result = isAdded ? await add() : undefined;
    unmount();
    if (result) {
      await site.append('rows', '{"level": 2}\n');
      await expect.poll(() => values('level')).toEqual([1, 2]);
      result.source.close();
    }
    await expect.poll(listeners).toBe(0);
  }
});

test.skipIf(!hasSharedData)('plots column 2 of the gzipped gyroscope file', async () => {
  const { store, add } = mount({ input: sharedUrl('text/gyrodata.dat.gz') });
  await option('2').click();
  expect((await add()).plots).toEqual([
    { kind: 'curves', curves: [{ x: 'INDEX', y: 'Column 2' }] },
  ]);
  expect([store.column('Column 2').length, store.column('Column 2').get(0)]).toEqual([
    200_000, -0.485527,
  ]);
});
