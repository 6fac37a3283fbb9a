import { readFileSync } from 'node:fs';
import { afterAll, expect, onTestFinished } from 'vitest';
import { launchChromium } from '../../../scripts/lib/chromium.js';
import { startShowcase } from './start';

const browser = await launchChromium();
afterAll(() => browser.close());

export const eventually = (read) => expect.poll(read, { timeout: 20_000 });

/** The workbench in a browser of its own, with what a user does there. It fails on a console error. */
export async function openWorkbench(line = '', files = {}) {
  const { url, folder, errors } = await startShowcase(line.split(' ').filter(Boolean), files);
  expect(errors).toBe('');
  const page = await browser.newPage({ viewport: { width: 1400, height: 900 } });
  const complaints = [];
  page.on('console', (message) => message.type() === 'error' && complaints.push(message.text()));
  page.on('pageerror', (error) => complaints.push(error.message));
  onTestFinished(async () => {
    await page.close();
    expect(complaints).toEqual([]);
  });
  await page.goto(url);

  const plot = (index) => page.locator('.cell').nth(index).getByRole('figure');
  const press = (name) => page.getByRole('button', { name, exact: true }).click();
  const choose = (label) => page.getByRole('menuitem').getByText(label, { exact: true }).click();

  return {
    page,
    folder,
    plot,
    press,
    choose,
    /** A test that provokes a console error takes it out of these. */
    complaints,
    dialog: page.getByRole('dialog'),
    /** What a screen reader says of a plot: its ranges and its layers. */
    summary: (index) =>
      plot(index).evaluate(
        (figure) => document.getElementById(figure.getAttribute('aria-describedby')).textContent,
      ),
    picture: (index) =>
      plot(index)
        .locator('canvas')
        .evaluate((canvas) => canvas.toDataURL()),
    /** From the menu of a plot that has several layers. */
    async forLayer(index, label, action) {
      await page.getByRole('button', { name: 'Menu of this plot' }).nth(index).click();
      await choose(label);
      await choose(action);
    },
    async pick(label, option) {
      await page.getByRole('combobox', { name: label, exact: true }).fill(option);
      await page
        .getByRole('option', { name: new RegExp(`^${option}`) })
        .first()
        .click();
    },
    async download(menu, item) {
      const arrival = page.waitForEvent('download');
      await press(menu);
      await choose(item);
      return readFileSync(await (await arrival).path());
    },
    open: (buffer) =>
      page
        .locator('.masthead input[type=file]')
        .setInputFiles({ name: 'saved.graticule', mimeType: 'application/octet-stream', buffer }),
    drop: (name, text) =>
      page.locator('main').evaluate(
        (main, [name, text]) => {
          const dataTransfer = new DataTransfer();
          dataTransfer.items.add(new File([text], name));
          main.dispatchEvent(
            new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }),
          );
        },
        [name, text],
      ),
  };
}
