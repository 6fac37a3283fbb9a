import { createStore } from '@graticule/core';
import { render } from '@testing-library/react';
import { useState } from 'react';
import { expect, test } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { FormulaField, ObjectPicker } from '../../index';
import { renderAsAnApp } from '../../testing/mount';
import { field, press } from '../testing/drive';

renderAsAnApp();

function Controlled({ as: Control, start, ...props }) {
  const [value, setValue] = useState(start);
  return (
    <>
      <Control {...props} label="Field" value={value} onChange={setValue} />
      <output>{value}</output>
    </>
  );
}

async function mount() {
  const store = createStore();
  store.addColumn('voltage', [1]);
  store.addColumn('a[0]', [1]);
  render(<Controlled as={FormulaField} store={store} start="" />);
  await field('Field').click();
}

// In userEvent's notation, [[ is one bracket.
test.each([
  ['[[vo{Enter}*2', '[voltage]*2'],
  ['sqr{ArrowDown}{Tab}vol{Enter}', 'sqrt([voltage])'],
  ['[[voltage.med{Enter}', '[voltage.median]'],
  ['[[a{Enter}', '["a[0]"]'],
  ['vol{Escape}{Enter}', 'vol'],
  ['1e{Enter}', '1e'],
])('the keys %s give %s', async (keys, formula) => {
  await mount();
  await userEvent.keyboard(keys);
  await expect.element(field('Field')).toHaveValue(formula);
});

test('marks an error as it is typed, until it is mended', async () => {
  await mount();
  await field('Field').fill('2 * [votage] + 1');
  await expect.element(field('Field')).toHaveAccessibleDescription(/Did you mean "voltage"/);
  expect(document.querySelector('mark').textContent).toBe('[votage]');
  await field('Field').fill('2 * [voltage] + 1');
  await expect.element(field('Field')).toHaveAttribute('aria-invalid', 'false');
  expect(document.querySelector('mark')).toBeNull();
});

test('inserts a function from the list, which is searched by description', async () => {
  await mount();
  await userEvent.keyboard('2*');
  await press('ƒ(x): operators and functions');
  await page.getByRole('combobox').fill('cube root');
  await page.getByRole('option', { name: 'cbrt(x)' }).click();
  await userEvent.keyboard('8');
  await expect.element(field('Field')).toHaveValue('2*cbrt(8)');
});

test('a picker finds one name among hundreds', async () => {
  const store = createStore();
  for (let index = 0; index < 400; index++) store.addColumn(`c${index}`);
  render(<Controlled as={ObjectPicker} store={store} kind="column" start="c250" />);
  await expect.element(field('Field')).toHaveValue('c250');
  await field('Field').fill('c39');
  await page.getByRole('option', { name: 'c399' }).click();
  await expect.element(page.getByRole('status')).toHaveTextContent('c399');
});
