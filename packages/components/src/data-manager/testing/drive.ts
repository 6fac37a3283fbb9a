import { page } from 'vitest/browser';

export const button = (name) => page.getByRole('button', { name, exact: true });

export const field = (name) =>
  page
    .getByRole('textbox', { name, exact: true })
    .or(page.getByRole('combobox', { name, exact: true }));

export const press = (name) => button(name).click();

export const type = (name, text) => field(name).fill(text);

/** Chooses from a `Select`, whose button is named by its value and then its label. */
export async function choose(label, option) {
  await page.getByRole('button', { name: new RegExp(` ${label}$`) }).click();
  await page.getByRole('option', { name: option, exact: true }).click();
}
