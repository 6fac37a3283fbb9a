import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { SAMPLES } from '../../../../packages/core/src/testing/format-samples';
import { eventually, openWorkbench } from '../../testing/workbench';

test('opens on a gallery of credited workspaces, which open live, under a strict CSP', async () => {
  const bench = await openWorkbench();
  const { page } = bench;
  await eventually(() => page.getByRole('figure').count()).toBe(18);
  const record = page.getByRole('region', { name: /Mauna Loa/ });
  await eventually(() => record.textContent()).toMatch(/Measured.*1960.*Quadratic trend.*Scripps/s);
  expect(await page.getByRole('alert').allTextContents()).toEqual([]);

  const live = page.getByRole('region', { name: /1 kHz/ });
  expect(await live.textContent()).toContain('Simulated');
  await live.getByRole('button', { name: 'Open' }).click();
  for (const plot of [0, 1, 2, 3]) {
    const before = await bench.picture(plot);
    await eventually(() => bench.picture(plot)).not.toBe(before);
  }
});

test('a dropped file goes to the wizard, and a matrix of an HDF5 file is drawn', async () => {
  const bench = await openWorkbench('run.h5 -f 2 -z /camera/stack', {
    'run.h5': SAMPLES['run.h5'].content,
  });
  await eventually(() => bench.summary(0)).toContain('an image of 5 by 4');
  await bench.drop('empty.csv', '');
  await bench.dialog.getByText('empty.csv is empty').waitFor();
});

// Never write this file again: what users saved must keep opening.
test('a workspace of version 1 opens with its tabs, plots and styles', async () => {
  const saved = readFileSync(new URL('../workspace/version-1.graticule', import.meta.url));
  const bench = await openWorkbench('saved.graticule', { 'saved.graticule': saved });
  await eventually(() => bench.page.locator('.cell').count()).toBe(2);
  await eventually(() => bench.summary(0)).toMatch(/Counts.*center = 661\.604 ± 0\.053/s);
  await bench.page.getByRole('tab', { name: 'Others' }).click();
  await eventually(() => bench.page.locator('.cell').count()).toBe(4);
  expect(await bench.page.getByRole('alert').allTextContents()).toEqual([]);
});
