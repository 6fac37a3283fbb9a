import { Column, createStore, equationPlugin, Matrix } from '@graticule/core';
import { StoreProvider } from '@graticule/hooks';
import { render, screen } from '@testing-library/react';
import { expect, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { DataTable } from '../../index';
import { act, drag, nextFrame, renderAsAnApp } from '../../testing/mount';

renderAsAnApp();

const grid = () => screen.getByRole('grid');
const rows = () =>
  Array.from(grid().querySelectorAll('[role=row]'), (row) =>
    Array.from(row.children, (cell) => cell.textContent.trim()),
  );
const cursor = () => document.getElementById(grid().getAttribute('aria-activedescendant'));
const counting = (length) => new Float64Array(length).map((_, row) => row);

async function mount(element) {
  const mounted = render(element, { reactStrictMode: true });
  await expect.poll(() => rows().length).toBeGreaterThan(0);
  await nextFrame();
  return mounted;
}

function middleOf(element) {
  const { left, top, width, height } = element.getBoundingClientRect();
  return [left + width / 2, top + height / 2];
}

function isInView(element) {
  return document.elementFromPoint(...middleOf(element)) === element;
}

function watchClipboard() {
  const write = vi.spyOn(navigator.clipboard, 'writeText').mockResolvedValue();
  return () => write.mock.lastCall?.[0];
}

test('shows numbers, times and categories as such, under names and units', async () => {
  const store = createStore();
  store.addColumn('when', [Date.UTC(2024, 0, 2, 3, 4, 5, 60)], { kind: 'time' });
  const state = new Column([1, 0], { name: 'state', categories: ['<b>off</b>', 'on'] });
  const volts = new Column([-1.5, 1 / 3, Infinity], { name: 'U', unit: 'V' });
  await mount(
    <StoreProvider store={store}>
      <DataTable columns={['when', state, volts, [null, 2]]} timeZone="Asia/Tokyo" digits={4} />
    </StoreProvider>,
  );
  expect(rows()).toEqual([
    ['Row', 'when', 'state', 'U (V)', 'Column 4'],
    ['0', '2024-01-02 12:04:05.060', 'on', '−1.5', 'NaN'],
    ['1', '', '<b>off</b>', '0.3333', '2'],
    ['2', '', '', '∞', ''],
  ]);
});

test('cuts no number short', async () => {
  await mount(<DataTable columns={[[-Math.PI * 1e-100], [-Math.PI * 1e-4]]} digits={17} />);
  for (const cell of screen.getAllByRole('gridcell'))
    expect(cell.scrollWidth).toBeLessThanOrEqual(cell.clientWidth);
});

test('reaches every one of 20 million rows, by number, keys, wheel and scroll bar', async () => {
  await mount(<DataTable columns={{ n: counting(20_000_000) }} />);
  expect(rows().length).toBeLessThan(15);

  await page.getByLabelText('Go to row').fill('12,345,678');
  await userEvent.keyboard('{Enter}{ArrowUp}');
  await expect.poll(() => cursor()?.textContent).toBe('12345677');
  expect(isInView(cursor())).toBe(true);
  expect(grid().scrollTop / grid().scrollHeight).toBeCloseTo(12_345_677 / 20e6, 3);

  await act(['move', ...middleOf(grid())], ['wheel', 0, 72]);
  await expect.poll(() => rows()[1][1]).toBe('12345680');

  grid().scrollTop = grid().scrollHeight;
  await expect.poll(() => rows().at(-1)).toEqual(['19999999', '19999999']);
  expect(isInView(screen.getAllByRole('gridcell').at(-1))).toBe(true);

  await userEvent.keyboard('{Control>}{Home}{/Control}{PageDown}');
  await expect.poll(() => cursor()?.textContent).toBe('11');
  expect(isInView(cursor())).toBe(true);
});

test('holds still as columns grow, and follows them once it is at the end', async () => {
  const column = new Column(counting(1000));
  await mount(<DataTable columns={[column]} />);
  await page.getByLabelText('Go to row').fill('500');
  column.append(counting(1000));
  await screen.findByText('2,000 rows');
  await nextFrame();
  expect(rows()[1]).toEqual(['500', '500']);

  await userEvent.keyboard('{Enter}{Control>}{End}{/Control}');
  column.append([...counting(49), 0.5]);
  await expect.poll(() => rows().at(-1)).toEqual(['2049', '0.5']);
});

test('keeps rolling windows side by side by row number', async () => {
  const [ahead, behind] = [new Column([], { maxLength: 2 }), new Column([], { maxLength: 2 })];
  await mount(<DataTable columns={{ ahead, behind }} />);
  expect(screen.getByText('No rows')).toBeVisible();
  ahead.append([0, 10, 20, 30]);
  behind.append([0, 1, 2]);
  await expect
    .poll(() => rows().slice(1))
    .toEqual([
      ['1', '', '1'],
      ['2', '20', '2'],
      ['3', '30', ''],
    ]);
});

test('shows a wide matrix at its coordinates, and follows it', async () => {
  const matrix = new Matrix({ values: counting(6000), width: 3000, height: 2, x0: 10, dy: 0.5 });
  await mount(<DataTable matrix={matrix} />);
  expect(rows()[0].length).toBeLessThan(30);
  grid().focus();
  await userEvent.keyboard('{Control>}{End}{/Control}');
  await expect.poll(() => cursor()?.textContent).toBe('5999');
  await expect.poll(() => isInView(cursor())).toBe(true);
  expect([rows()[0].at(-1), rows()[2][0]]).toEqual(['2999 (x = 3009)', '1 (y = 0.5)']);
  matrix.set(2999, 1, 7);
  await expect.poll(() => cursor().textContent).toBe('7');
});

test('copies a selection with every digit, and whole columns under harmless names', async () => {
  const copied = watchClipboard();
  await mount(<DataTable columns={{ '=cmd': [1, 1 / 3, -3], b: [4, 5, 6] }} />);
  await page.getByRole('button', { name: 'Copy all' }).click();
  expect(copied()).toBe("'=cmd\tb\n1\t4\n0.3333333333333333\t5\n-3\t6");

  const cells = screen.getAllByRole('gridcell');
  await act(...drag(middleOf(cells[2]), middleOf(cells[5])));
  await userEvent.keyboard('{Control>}c{/Control}');
  expect(copied()).toBe('0.3333333333333333\t5\n-3\t6');
  await screen.findByText('Copied 4 cells.');

  await userEvent.keyboard('{Home}{Shift>}{ArrowRight}{/Shift}{Control>}c{/Control}');
  expect(copied()).toBe('-3\t6');
});

test('copies where there is no clipboard interface, and refuses too much', async () => {
  vi.spyOn(navigator, 'clipboard', 'get').mockReturnValue(undefined);
  await mount(<DataTable columns={[counting(3_000_000)]} />);
  await page.getByRole('button', { name: 'Copy all' }).click();
  await screen.findByText('At most 2,000,000 cells can be copied at once.');

  await page.getByRole('gridcell', { name: '7', exact: true }).click();
  await userEvent.keyboard('{Control>}c{/Control}');
  await page.getByLabelText('Go to row').click();
  await userEvent.paste();
  await expect.element(page.getByLabelText('Go to row')).toHaveValue('7');
});

test('tells of a name that is unknown until it comes, and of bad props', async () => {
  const store = createStore();
  store.addColumn('a', [1, 2]);
  const { rerender } = await mount(<DataTable store={store} columns={['a', 'b']} />);
  expect(screen.getByRole('alert')).toHaveTextContent('"b"');
  store.derive('b', equationPlugin, { formula: '2 * [a]' });
  await expect.poll(() => rows()[2]).toEqual(['1', '2', '4']);
  expect(screen.queryByRole('alert')).toBeNull();

  for (const [props, message] of [
    [{ columns: [1, 2] }, 'columns={[values]}'],
    [{ columns: ['a'] }, 'needs a store'],
    [{ matrix: { values: [1], width: 2, height: 2 } }, '2 × 2, but has 1'],
    [{ digits: 0 }, 'digits is 0'],
    [{ timeZone: 'Moon' }, 'timeZone is "Moon"'],
  ]) {
    rerender(<DataTable {...props} />);
    await expect.element(page.getByRole('alert')).toHaveTextContent(message);
  }
});
