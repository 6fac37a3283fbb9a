import { appendFileSync } from 'node:fs';
import { join } from 'node:path';
import { createStore, loadStore, saveStore, webhook } from '@graticule/core';
import { expect, test } from 'vitest';
import { hasSharedData, SHARED_DATA } from '../../../scripts/testing/shared-data';
import { eventually, openWorkbench } from '../testing/workbench';

const WITH_DATA = ['Save', 'With all its data'];

async function numbersOf(bytes) {
  const store = await loadStore(bytes);
  await store.settled();
  return {
    filtered: store.column('Column 2 low pass').values,
    spectrum: store.column('Column 2 spectrum').values,
    parameters: store.derived('Column 2 fit').result.parameters,
  };
}

test.skipIf(!hasSharedData)(
  'a gyroscope is plotted, filtered, transformed and fitted, and is the same after a reload and from its file',
  async () => {
    const bench = await openWorkbench();
    const { page, dialog, press, choose, plot } = bench;
    await press('Add data…');
    const file = join(SHARED_DATA, 'text/gyrodata.dat.gz');
    await dialog.locator('input[type=file]').first().setInputFiles(file);
    await dialog.getByRole('option', { name: '2', exact: true }).click();
    await press('Add');

    await plot(0).click({ button: 'right' });
    await choose('Filter…');
    await dialog.getByLabel('Cutoff', { exact: true }).fill('0.05');
    await dialog.getByLabel('Colour', { exact: true }).selectOption('red');
    await press('Create');
    for (const analysis of ['Spectrum…', 'Fit…']) {
      await bench.forLayer(0, 'Column 2', analysis);
      await press('Create');
    }

    const saved = await bench.download(...WITH_DATA);
    const numbers = await numbersOf(saved);
    // From NumPy and SciPy: polyfit, welch with nperseg=16384, and irfft(rfft(y) / (1 + (f/0.05)^8)).
    expect(numbers.parameters.c0).toBeCloseTo(-0.4681409016804126, 12);
    expect(numbers.parameters.c1 * 1e8).toBeCloseTo(2.654565273238703, 9);
    expect(numbers.spectrum[1000] * 1e4).toBeCloseTo(4.00728649976669, 9);
    expect(numbers.filtered[137_500]).toBeCloseTo(-0.4147563065507747, 9);
    const figure = String(await bench.download('Export', 'This tab as SVG'));
    expect(figure).toMatch(/(fill|stroke)="(#ff0000|rgb\(255, 0, 0\))"/);
    expect(figure).toContain('c0 = −0.46814 ± 0.00011');

    async function expectTheSame() {
      await eventually(() => bench.download('Export', 'This tab as SVG').then(String)).toBe(figure);
      expect(await numbersOf(await bench.download(...WITH_DATA))).toEqual(numbers);
    }
    await page.reload();
    await expectTheSame();
    await press('New workspace');
    await bench.open(saved);
    await plot(1).waitFor();
    await expectTheSame();
  },
);

test('a curve, its fit and a monitor follow a file on disk, unless it is paused', async () => {
  const rows = (from, to, valueAt) =>
    Array.from({ length: to - from }, (_, i) => `${from + i},${valueAt(from + i)}\n`).join('');
  const bench = await openWorkbench('run.csv -x t -y v', {
    'run.csv': `t,v\n${rows(0, 3, () => 0)}`,
  });
  const { page, dialog, press, choose, summary } = bench;
  const append = (text) => appendFileSync(join(bench.folder, 'run.csv'), text);

  await bench.plot(0).click({ button: 'right' });
  await choose('Fit…');
  await press('Create');
  await press('New');
  await choose('Monitor…');
  await dialog.getByLabel('Condition').fill('[v] > 299990');
  await dialog.getByLabel('Description').fill('Too high');
  await press('Create');

  append(rows(3, 120_000, (t) => 2.5 * t));
  await eventually(() => summary(0)).toMatch(/120000.*c1 = 2\.50000/s);
  await page.getByText('1 event · Too high').click();
  await eventually(() => page.locator('.events').textContent()).toMatch(/119,?997.*119,?999/);
  expect(page.workers().length).toBe(1);

  await press('Pause');
  append(rows(120_000, 120_010, () => 0));
  await page.waitForTimeout(1200);
  expect(await summary(0)).toContain('120000');
  await press('Pause');
  await eventually(() => summary(0)).toContain('120010');
});

test('pages through a file, and follows its end', async () => {
  const numbers = (from, to) =>
    Array.from({ length: to - from }, (_, i) => `0 ${from + i}\n`).join('');
  const bench = await openWorkbench('run.dat -f 0 -n 100 -y 2', { 'run.dat': numbers(0, 1000) });
  const shown = async () => {
    const store = await loadStore(await bench.download(...WITH_DATA));
    const { values } = store.column('Column 2');
    expect(store.column('INDEX').values).toEqual(values);
    return [values[0], values.at(-1)];
  };
  expect(await shown()).toEqual([0, 99]);
  await bench.plot(0).press('PageDown');
  expect(await shown()).toEqual([100, 199]);
  await bench.page.getByLabel('From frame').fill('640');
  await bench.page.keyboard.press('Enter');
  await bench.press('Previous page (Page Up)');
  expect(await shown()).toEqual([540, 639]);

  await bench.press('Follow the end (End)');
  appendFileSync(join(bench.folder, 'run.dat'), numbers(1000, 1030));
  await eventually(shown).toEqual([930, 1029]);
  await bench.press('All frames (Shift+End)');
  expect(await shown()).toEqual([0, 1029]);
});

test('fits and transforms a field that is sampled faster than its x', async () => {
  const bench = await openWorkbench('run -x t -y fast', {
    'run/format': 't RAW UINT8 1\nt/units STRING s\nfast RAW UINT8 4\n',
    'run/t': Uint8Array.from({ length: 50 }, (_, i) => 2 * i),
    'run/fast': Uint8Array.from({ length: 200 }, (_, i) => i),
  });
  await bench.plot(0).click({ button: 'right' });
  await bench.choose('Fit…');
  await bench.press('Create');
  await bench.forLayer(0, 'fast', 'Spectrum…');
  await bench.press('Create');

  // Four samples in each frame of two seconds.
  const store = await loadStore(await bench.download(...WITH_DATA));
  await store.settled();
  expect(store.derived('fast fit').result.parameters.c1).toBeCloseTo(2, 12);
  expect(store.column('fast spectrum.frequency').values.at(-1)).toBe(1);
});

test('a curve with error bars joins a plot, is restyled, and leaves and returns with its column', async () => {
  const bench = await openWorkbench('run.csv -x t -y a -y b -y s', {
    'run.csv': 't,a,b,s\n1,5,7,0.5\n2,6,9,0.25\n',
  });
  const { page, dialog, press, choose, picture } = bench;
  await press('Plot');
  await choose('New curve…');
  await dialog.getByLabel('Place in').selectOption('Plot 1: a');
  await bench.pick('x', 't');
  await bench.pick('y', 'b');
  await bench.pick('Error of y', 's');
  await dialog.getByLabel('Label', { exact: true }).fill('<b>second</b>');
  await press('Create');
  await eventually(() => bench.summary(0)).toMatch(/<b>second<\/b>.*error bars/s);

  const before = await picture(0);
  await bench.forLayer(0, '<b>second</b>', 'Edit…');
  await dialog.getByLabel('Points', { exact: true }).check();
  await eventually(() => picture(0)).not.toBe(before);
  await press('Cancel');
  await eventually(() => picture(0)).toBe(before);

  await bench.forLayer(0, 'a', 'Histogram…');
  await press('Create');
  await eventually(() => page.locator('.cell').count()).toBe(4);
  await press('Undo');
  await eventually(() => page.locator('.cell').count()).toBe(3);
  await press('Redo');
  await eventually(() => page.locator('.cell').count()).toBe(4);
});

test("a developer's plugin is offered as a filter, with no rebuild", async () => {
  const bench = await openWorkbench('run.csv -y v --plugin scale.ts', {
    'run.csv': 'v\n1\n-2\n',
    'scale.ts': `import { definePlugin } from 'graticule/core';
      export const scale = definePlugin({
        name: 'scale',
        inputs: { signal: { kind: 'vector' }, by: { kind: 'scalar', label: 'Factor', default: 2 } },
        outputs: { values: { kind: 'vector', paired: true } },
        compute: ({ signal, by }) => ({ values: signal.map((value: number) => value * by) }),
      });`,
  });
  await bench.plot(0).click({ button: 'right' });
  await bench.choose('Filter…');
  await bench.dialog.getByLabel('Kind').selectOption('scale');
  await bench.dialog.getByLabel('Factor', { exact: true }).fill('10');
  await bench.press('Create');
  const store = await loadStore(await bench.download(...WITH_DATA));
  expect([...store.column('v scale').values]).toEqual([10, -20]);
});

test("someone else's workspace asks before it may send, also after a reload", async () => {
  const bench = await openWorkbench();
  const { page } = bench;
  const url = new URL('/alarm', page.url()).href;
  const store = createStore();
  store.addColumn('v', []);
  store.addMonitor('watch', { condition: '[v] > 0', actions: [webhook({ url })] });
  await bench.open(Buffer.from(await saveStore(store)));
  const question = page.getByRole('region', { name: 'Connections' });
  await eventually(() => question.textContent()).toContain(url);
  await eventually(async () => {
    await page.waitForTimeout(600);
    await page.reload();
    await page.getByRole('heading', { name: 'Graticule' }).waitFor();
    return question.count();
  }).toBe(1);
  await bench.press('Connect');
  await question.waitFor({ state: 'detached' });
});

test('a damaged workspace is refused, and the open one stays', async () => {
  const bench = await openWorkbench('run.csv -y v', { 'run.csv': 'v\n1\n2\n' });
  const saved = await bench.download(...WITH_DATA);
  const problem = () => bench.page.getByRole('alert').textContent();
  await bench.open(saved.subarray(0, -9));
  await eventually(problem).toMatch(/cut/);
  await bench.open(Buffer.from(await saveStore(createStore(), { state: { workbench: 2 } })));
  await eventually(problem).toMatch(/newer Graticule/);
  expect(await bench.summary(0)).toContain('2 points');
});
