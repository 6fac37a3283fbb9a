import { createStore } from '@graticule/core';
import { StoreProvider } from '@graticule/hooks';
import { render, screen } from '@testing-library/react';
import { expect, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { EventLog } from '../../index';
import { nextFrame, renderAsAnApp } from '../../testing/mount';

renderAsAnApp();

const entries = () =>
  Array.from(document.querySelectorAll('.graticule-log-entry'), ({ textContent }) =>
    textContent.replace(/ \d{4}-\d\d-\d\d \d\d:\d\d:\d\d/, ''),
  );

function mount(props) {
  const store = createStore();
  const level = store.addColumn('level');
  store.addMonitor('high', { condition: '[level] > 5', level: 'error', description: '<b>Full' });
  store.addMonitor('low', { condition: '[level] < 0', level: 'notice', description: 'Dry' });
  render(
    <StoreProvider store={store}>
      <EventLog {...props} />
    </StoreProvider>,
    { reactStrictMode: true },
  );
  return { store, level };
}

test('lists events as they begin, grow and end, the newest first', async () => {
  const { level } = mount();
  await screen.findByText('No events.');
  level.append([0, 6]);
  await expect.poll(entries).toEqual(['error high <b>Full row 1, ongoing']);
  level.append([7, 8, 0]);
  level.append([-1, 0]);
  await expect.poll(entries).toEqual(['notice low Dry row 5', 'error high <b>Full rows 1–3']);
});

test('filters by level and by text, and clears the log', async () => {
  const { store, level } = mount();
  level.append([6, -1, 0]);
  await page.getByText('Errors').click();
  await expect.poll(entries).toEqual(['notice low Dry row 1']);
  await page.getByRole('searchbox').fill('FULL high');
  await screen.findByText('No event matches.');
  await page.getByText('Errors').click();
  await expect.poll(entries).toEqual(['error high <b>Full row 0']);
  expect(screen.getByText('1 of 2 entries')).toBeVisible();
  await page.getByRole('button', { name: 'Clear' }).click();
  await screen.findByText('No events.');
  expect(store.log.entries).toEqual([]);
});

test('gives the entry that is pressed, each time, by mouse or keyboard', async () => {
  const onSelect = vi.fn();
  const { level } = mount({ onSelect });
  level.append([6, 0, 6, 0]);
  await page.getByRole('option').first().click();
  await page.getByRole('option').first().click();
  await userEvent.keyboard('{ArrowDown}{Enter}');
  expect(onSelect.mock.calls.map(([{ start }]) => start)).toEqual([2, 2, 0]);
});

test('keeps the place of someone who reads a long log as it grows', async () => {
  const { level } = mount();
  const spikes = (count) => Array.from({ length: 2 * count }, (_, row) => (row % 2 ? 0 : 9));
  level.append(spikes(900));
  await screen.findByText('row 1798');
  expect(entries().length).toBeLessThan(40);

  screen.getByRole('listbox').scrollTop = 2600;
  const placeOf = async () => (await screen.findByText('row 1594')).getBoundingClientRect().top;
  const before = await placeOf();
  level.append(spikes(50));
  await screen.findByText('950 entries');
  await nextFrame();
  expect(await placeOf()).toBe(before);
});
