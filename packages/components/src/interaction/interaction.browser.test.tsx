import { Column } from '@graticule/core';
import { expect, test, vi } from 'vitest';
import { commands, userEvent } from 'vitest/browser';
import { Line } from '../index';
import { mountPlot, nextFrame, renderAsAnApp } from '../testing/mount';

renderAsAnApp();

const defaultView = { x: [0, 10], y: [0, 10] };
const mount = (props, wrapper) =>
  mountPlot(<Line x={[0, 10]} y={[0, 10]} />, { defaultView, ...props }, wrapper);

async function act(...steps) {
  await commands.pointer(...steps);
  await nextFrame();
}

const drag = (from, to) => [['move', ...from], ['down'], ['move', ...to], ['up']];

function expectView(plot, x, y) {
  const near = (range) => range.map((value) => expect.closeTo(value, 0.8));
  expect([plot.scales.x.range, plot.scales.y.range]).toEqual([near(x), near(y)]);
}

test('a drag zooms to its box, and a double click resets', async () => {
  const plot = await mount();
  await act(...drag(plot.placeOf(6, 2), plot.placeOf(2, 8)));
  expectView(plot, [2, 6], [2, 8]);
  await userEvent.dblClick(plot.root);
  await nextFrame();
  expectView(plot, [0, 10], [0, 10]);
});

test('a flat drag zooms x alone, the view then stays as data comes, and the button resets', async () => {
  const y = new Column([0, 1, 2, 3, 4]);
  const onViewChange = vi.fn();
  const plot = await mountPlot(<Line y={y} />, { onViewChange });
  await act(...drag(plot.placeOf(1, 2), plot.placeOf(3, 2)));
  expect(onViewChange.mock.calls).toEqual([[{ x: [expect.closeTo(1, 1), expect.closeTo(3, 1)] }]]);

  y.append([5, 100]);
  await nextFrame();
  expectView(plot, [1, 3], [-5, 105]);
  await userEvent.click(plot.root.querySelector('button'));
  await nextFrame();
  expectView(plot, [0, 6], [-5, 105]);
  expect(plot.root.querySelector('button')).toBeNull();
});

test('a click, or a drag ended by Escape, changes nothing', async () => {
  const onViewChange = vi.fn();
  const plot = await mount({ onViewChange });
  await act(...drag(plot.placeOf(5, 5), plot.placeOf(5, 5)));
  await act(['down'], ['move', ...plot.placeOf(8, 8)]);
  expect(plot.root.querySelector('.graticule-selection').offsetWidth).toBeGreaterThan(100);
  await act(['hold', 'Escape'], ['release', 'Escape'], ['up']);
  expect(onViewChange).not.toHaveBeenCalled();
});

test('a drag with Shift pans', async () => {
  const plot = await mount();
  await act(['hold', 'Shift'], ...drag(plot.placeOf(5, 5), plot.placeOf(7, 4)), [
    'release',
    'Shift',
  ]);
  expectView(plot, [-2, 8], [1, 11]);
});

test('the wheel zooms about the pointer, on a log axis too', async () => {
  const plot = await mount({ defaultView: { x: [1, 1e4], y: [0, 10] }, xAxis: { scale: 'log' } });
  const before = plot.placeOf(10, 3);
  await act(['move', ...before], ['wheel', 0, -200]);
  await expect.poll(() => plot.scales.x.range[1]).toBeLessThan(5000);
  expect(plot.placeOf(10, 3)).toEqual(before.map((pixel) => expect.closeTo(pixel, -1)));
});

test('in a scrolling page the wheel scrolls, until the plot is clicked', async () => {
  const onViewChange = vi.fn();
  const wrapper = ({ children }) => (
    <div style={{ height: 400, overflow: 'auto' }}>
      {children}
      <div style={{ height: 2000 }} />
    </div>
  );
  const plot = await mount({ onViewChange }, wrapper);
  await act(['move', ...plot.placeOf(5, 5)], ['wheel', 0, 20]);
  await expect.poll(() => plot.root.parentElement.scrollTop).toBeGreaterThan(0);
  expect(onViewChange).not.toHaveBeenCalled();
  await act(['move', ...plot.placeOf(6, 5)], ['down'], ['up'], ['wheel', 0, 100]);
  await expect.poll(() => onViewChange.mock.calls.length).toBe(1);
});

test('a view that the application holds changes only through it', async () => {
  const onViewChange = vi.fn();
  const plot = await mount({ view: defaultView, onViewChange });
  await act(...drag(plot.placeOf(2, 2), plot.placeOf(6, 8)));
  expectView(plot, [0, 10], [0, 10]);
  await plot.update(null, { view: onViewChange.mock.lastCall[0] });
  expectView(plot, [2, 6], [2, 8]);
});

test('the keys pan, zoom and reset', async () => {
  const plot = await mount();
  plot.root.focus();
  await userEvent.keyboard('{ArrowRight}{ArrowRight}-');
  await nextFrame();
  expectView(plot, [-0.5, 14.5], [-2.5, 12.5]);
  await userEvent.keyboard('{Home}');
  await nextFrame();
  expectView(plot, [0, 10], [0, 10]);
});
