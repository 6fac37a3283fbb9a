import { appendFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { SAMPLES } from '../../../packages/core/src/testing/format-samples';
import { launchChromium } from '../../../scripts/lib/chromium.js';
import { startShowcase } from '../testing/start';

const browser = await launchChromium();
afterAll(() => browser.close());

const PATIENTLY = { timeout: 20_000 };

async function openShowcase(args, files) {
  const { url, folder } = await startShowcase(args, files);
  const page = await browser.newPage();
  const complaints = [];
  page.on('console', (message) => message.type() === 'error' && complaints.push(message.text()));
  page.on('pageerror', (error) => complaints.push(error.message));
  onTestFinished(() => page.close());
  await page.goto(url);
  return { page, folder, complaints };
}

const pictureOf = (region, index) =>
  region
    .locator('canvas')
    .nth(index)
    .evaluate((canvas) => canvas.toDataURL());

function drop(page, name, text, copies = 1) {
  return page.locator('main').evaluate(
    (main, [name, text, copies]) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([text.repeat(copies)], name));
      main.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
    },
    [name, text, copies],
  );
}

test('opens on the credited CO₂ record beside a live, simulated signal, under a strict CSP', async () => {
  const { page, complaints } = await openShowcase();
  const record = page.getByRole('region', { name: /Mauna Loa/ });
  await expect
    .poll(() => record.textContent(), PATIENTLY)
    .toMatch(/1960.*Quadratic trend.*Scripps/s);
  await expect.poll(() => record.textContent(), PATIENTLY).toContain('period of 12.0 months');

  const live = page.getByRole('region', { name: /1 kHz/ });
  expect(await live.textContent()).toContain('Simulated');
  for (const plot of [0, 1, 0, 1]) {
    const before = await pictureOf(live, plot);
    await expect.poll(() => pictureOf(live, plot), PATIENTLY).not.toBe(before);
  }
  expect(complaints).toEqual([]);
});

test('the plot, the spectrum and the fit follow a file on disk as it grows', async () => {
  const rows = (from, to, slope) =>
    Array.from({ length: to - from }, (_, i) => `${from + i},0,${slope * (from + i)}\n`).join('');
  const { page, folder, complaints } = await openShowcase(['run.csv', '-y', '3'], {
    'run.csv': `t,u,v\n${rows(0, 2, 0)}${rows(2, 4, 0)}`,
  });
  const panel = page.getByRole('region', { name: 'run.csv' });
  await expect.poll(() => panel.textContent(), PATIENTLY).toMatch(/4 rows.*Spectrum of v/s);
  const before = [await pictureOf(panel, 0), await pictureOf(panel, 1)];

  appendFileSync(join(folder, 'run.csv'), rows(4, 120_000, 2.5));
  await expect
    .poll(() => panel.textContent(), PATIENTLY)
    .toMatch(/120,000 rows.*\+ \(2\.50000\d* ± /s);
  for (const plot of [0, 1])
    await expect.poll(() => pictureOf(panel, plot), PATIENTLY).not.toBe(before[plot]);
  expect([page.workers().length, complaints]).toEqual([1, []]);
});

test('follows a dirfile, unless it is paused, and opens one that is chosen', async () => {
  const { page, folder, complaints } = await openShowcase(['run'], {
    'run/format': 'fast RAW UINT8 4\nsite STRING Esrange\n',
    'run/fast': 'abcd'.repeat(100),
  });
  const panel = page.getByRole('region', { name: 'run' });
  await panel.getByText('Scalars and strings').click();
  await expect
    .poll(() => panel.textContent(), PATIENTLY)
    .toMatch(/100 frames.*Spectrum of fast.*site: Esrange/s);
  await panel.getByRole('button', { name: 'Pause' }).click();
  appendFileSync(join(folder, 'run/fast'), 'abcdab');
  await page.waitForTimeout(700);
  expect(await panel.textContent()).toContain('100 framesPaused');
  await panel.getByRole('button', { name: 'Resume' }).click();
  await panel.getByText('101 frames').waitFor();

  await panel.getByRole('button', { name: 'Close' }).click();
  await page.getByLabel('Open a dirfile').setInputFiles(join(folder, 'run'));
  await expect
    .poll(() => panel.textContent(), PATIENTLY)
    .toMatch(/101 framesClose.*Spectrum of fast/s);
  expect(complaints).toEqual([]);
});

test('shows the planes of an HDF5 file, under a strict CSP', async () => {
  const { page, complaints } = await openShowcase(['run.h5'], {
    'run.h5': SAMPLES['run.h5'].content,
  });
  const panel = page.getByRole('region', { name: 'run.h5' });
  await panel.getByText('/camera/stack (counts)', { exact: true }).waitFor(PATIENTLY);
  const before = await pictureOf(panel, 0);
  await panel.getByRole('slider', { name: 'Frame' }).fill('2');
  await expect.poll(() => pictureOf(panel, 0), PATIENTLY).not.toBe(before);
  expect(complaints).toEqual([]);
});

test('plots a dropped file, with progress while it loads', async () => {
  const { page } = await openShowcase();
  await page.locator('main').evaluate((main) => {
    window.fractions = [];
    const note = () => window.fractions.push(main.querySelector('progress')?.position);
    new MutationObserver(note).observe(main, { subtree: true, attributeFilter: ['value'] });
  });
  await drop(page, 'long.dat', '1.25 7.5\n2.25 8.5\n', 2_000_000);
  const panel = page.getByRole('region', { name: 'long.dat' });
  await expect
    .poll(() => panel.textContent(), PATIENTLY)
    .toMatch(/4,000,000 rows.*Spectrum of Column 1/s);
  expect(
    await page.evaluate(() => window.fractions.some((fraction) => fraction > 0 && fraction < 1)),
  ).toBe(true);
});

test('shows what is wrong with a file or a field, and keeps the rest of the page', async () => {
  const { page } = await openShowcase(['run.csv', '-y', 'votlage'], {
    'run.csv': 'time,voltage\n1,2\n',
  });
  await drop(page, 'empty.csv', '');
  await page.getByText('empty.csv is empty').waitFor();
  await drop(page, 'firmware.bin', '\x01\x02\x00\x07', 100);
  await expect
    .poll(() => page.getByRole('alert').allTextContents(), PATIENTLY)
    .toEqual(
      [/^firmware\.bin is a binary file/, /^empty\.csv is empty/, /Did you mean "voltage"\?$/].map(
        (message) => expect.stringMatching(message),
      ),
    );
  expect(await page.getByRole('figure').count()).toBe(4);
});
