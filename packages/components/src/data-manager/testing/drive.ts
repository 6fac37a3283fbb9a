import { page } from 'vitest/browser';

export const button = (name) => page.getByRole('button', { name, exact: true });

export const field = (name) =>
  page
    .getByRole('textbox', { name, exact: true })
    .or(page.getByRole('combobox', { name, exact: true }));

export const press = (name) => button(name).click();

export const type = (name, text) => field(name).fill(text);

/** By its label, which in its name is followed by its detail. */
export const option = (label) =>
  page.getByRole('option').filter({ has: page.getByText(label, { exact: true }) });

/** Chooses from a `Select`, whose button is named by its value and then its label. */
export async function choose(label, choice) {
  await page.getByRole('button', { name: new RegExp(` ${label}$`) }).click();
  await option(choice).click();
}
