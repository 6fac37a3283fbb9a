import { createStore, equationPlugin, fit, fitPlugin, polynomial } from '@graticule/core';
import { render, screen } from '@testing-library/react';
import { expect, test, vi } from 'vitest';
import { page } from 'vitest/browser';
import { FitReport } from '../../index';
import { renderAsAnApp } from '../../testing/mount';

renderAsAnApp();

const table = (name) =>
  Array.from(screen.getByRole('table', { name }).rows, (row) =>
    Array.from(row.cells, (cell) => cell.textContent),
  );

// By hand: Sxx = 5 and Sxy = 7, so the slope is 1.4 ± 1/√5 and the intercept −0.1 ± √0.7.
// The residuals are 0.1, 0.7, −1.7 and 0.9, and the correlation is −x̄/√(mean x²) = −1.5/√3.5.
const LINE = { x: [0, 1, 2, 3], y: [0, 2, 1, 5], sigma: 1, model: polynomial(1) };

test('reports a straight line as its closed form does, and copies it', async () => {
  const write = vi.spyOn(navigator.clipboard, 'writeText').mockResolvedValue();
  render(<FitReport fit={fit(LINE)} />);
  expect(table('Parameters')).toEqual([
    ['c0', '−0.10 ± 0.84'],
    ['c1', '1.40 ± 0.45'],
  ]);
  expect(table('Goodness of fit').map(([, value]) => value)).toEqual(['4.2', '2', '2.1', '0.7']);
  expect(table('Correlations')[1]).toEqual(['c1', '−0.802']);

  await page.getByRole('button', { name: 'Copy' }).click();
  expect(write.mock.lastCall[0].split('\n')).toEqual([
    'c0 = -0.10 ± 0.84',
    'c1 = 1.40 ± 0.45',
    'χ²/ν = 2.100, ν = 2, R² = 0.700000',
    'corr(c0, c1) = -0.802',
  ]);
});

test('marks a fixed parameter, and correlates only the free ones', () => {
  render(<FitReport fit={fit({ ...LINE, model: 'k*x^2 + a + b*x', fixed: { k: 0 } })} />);
  expect(table('Parameters')[0]).toEqual(['k', '0 (fixed)']);
  expect(table('Correlations')).toEqual([
    ['', 'a'],
    ['b', '−0.802'],
  ]);
});

test('says plainly that a fit did not converge, with its warnings', () => {
  const result = fit({ ...LINE, model: 'exp(a*x) + sin(b*x)', maxIterations: 1 });
  render(<FitReport fit={result} />);
  expect(screen.getByRole('alert')).toHaveTextContent('did not converge');
  expect(screen.getByText(/raise maxIterations/)).toBeVisible();
});

test('follows a derived fit, and marks its values when it fails', async () => {
  const store = createStore();
  const y = store.addColumn('y', LINE.y);
  store.derive('line', fitPlugin, { y: 'y', sigma: 1, model: polynomial(1) });
  render(<FitReport store={store} fit="line" />, { reactStrictMode: true });
  await screen.findByText('1.40 ± 0.45');
  y.scale(2);
  await screen.findByText('2.80 ± 0.45');
  y.replace([]);
  expect(await screen.findByRole('alert')).toHaveTextContent('the last fit that succeeded');
});

test('tells of a name that is no fit', async () => {
  const store = createStore();
  store.addColumn('y', LINE.y);
  render(<FitReport store={store} fit="twice" />);
  expect(screen.getByRole('alert')).toHaveTextContent('"twice"');
  store.derive('twice', equationPlugin, { formula: '2 * [y]' });
  await expect.element(page.getByRole('alert')).toHaveTextContent('"twice" is not a fit.');
});
