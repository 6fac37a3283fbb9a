import { Column } from '@graticule/core';
import { expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { Line, Points } from '../index';
import { act, drag, expectView, mountPlot, nextFrame, renderAsAnApp } from '../testing/mount';

renderAsAnApp();

const defaultView = { x: [0, 10], y: [0, 10] };
const mount = (props, wrapper) =>
  mountPlot(<Line x={[0, 10]} y={[0, 10]} />, { defaultView, ...props }, wrapper);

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
  await userEvent.click(plot.button('Reset view'));
  await nextFrame();
  expectView(plot, [0, 6], [-5, 105]);
  expect(plot.button('Reset view').ariaDisabled).toBe('true');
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

test.each([
  ['Control', [2, 6], [0, 10]],
  ['Alt', [0, 10], [2, 8]],
])('a drag with %s zooms one axis', async (key, x, y) => {
  const plot = await mount();
  await act(['hold', key], ...drag(plot.placeOf(6, 2), plot.placeOf(2, 8)), ['release', key]);
  expectView(plot, x, y);
});

test("a drag on an axis's labels zooms that axis, the second y axis too", async () => {
  const plot = await mountPlot(
    <>
      <Line y={[0, 10]} />
      <Line y={[0, 100]} axis="y2" />
    </>,
    { defaultView: { ...defaultView, y2: [0, 100] } },
  );
  await act(...drag(plot.placeOf(-0.3, 2), plot.placeOf(-0.3, 6)));
  await act(...drag(plot.placeOf(10.3, 2), plot.placeOf(10.3, 4)));
  expectView(plot, [0, 10], [2, 6]);
  expect(plot.handle.current.view().y2).toEqual([0, 50].map((end) => expect.closeTo(end, -0.5)));
});

test('goes back through the earlier views, a whole pan being one', async () => {
  const plot = await mount();
  await act(...drag(plot.placeOf(2, 2), plot.placeOf(6, 6)));
  const path = [3, 3.5, 4].map((x) => ['move', ...plot.placeOf(x, 4)]);
  await act(path[0], ['down', 'middle'], path[1], path[2], ['up', 'middle']);
  expectView(plot, [1, 5], [2, 6]);
  await userEvent.click(plot.button('Previous view'));
  await nextFrame();
  expectView(plot, [2, 6], [2, 6]);
  plot.root.focus();
  await userEvent.keyboard('{Backspace}');
  await nextFrame();
  expectView(plot, [0, 10], [0, 10]);
});

test('two fingers pinch, and one pans', async () => {
  const plot = await mount();
  const at = (...points) => points.map((point) => plot.placeOf(...point));
  await act(
    ['touchStart', ...at([4, 4], [6, 6])],
    ['touchMove', ...at([3.5, 3.5], [6.5, 6.5])],
    ['touchMove', ...at([3, 3], [7, 7])],
    ['touchEnd'],
  );
  expectView(plot, [2.5, 7.5], [2.5, 7.5]);
  await act(
    ['touchStart', ...at([4, 5])],
    ['touchMove', ...at([4.5, 5])],
    ['touchMove', ...at([5, 5])],
    ['touchEnd'],
  );
  expectView(plot, [1.5, 6.5], [2.5, 7.5]);
});

test('a tap shows the nearest point', async () => {
  const onClick = vi.fn();
  const plot = await mountPlot(<Points x={[5]} y={[7]} />, { defaultView, onClick });
  await act(['touchStart', plot.placeOf(5, 7)], ['touchEnd']);
  expect(plot.readout()).toEqual(['x: 5', 'y: 7']);
  expect(onClick.mock.calls).toEqual([
    [expect.objectContaining({ point: expect.objectContaining({ index: 0 }) })],
  ]);
});

test('zooms the right way on reversed axes', async () => {
  const plot = await mount({ xAxis: { reversed: true }, yAxis: { reversed: true } });
  await act(...drag(plot.placeOf(1, 2), plot.placeOf(4, 9)));
  expectView(plot, [1, 4], [2, 9]);
  expect(plot.scales.x.toPixel(1)).toBeGreaterThan(plot.scales.x.toPixel(4));
});

test('keeps an equal aspect through a zoom of one axis', async () => {
  const plot = await mount({ aspect: 'equal' });
  await act(...drag(plot.placeOf(2, 5), plot.placeOf(6, 5)));
  const { x, y } = plot.scales;
  expect(x.range).toEqual([expect.closeTo(2, 0.5), expect.closeTo(6, 0.5)]);
  expect((y.toPixel(0) - y.toPixel(1)) / (x.toPixel(1) - x.toPixel(0))).toBeCloseTo(1, 2);
});

test('switches to a log scale and back, also where the data is all negative', async () => {
  const onScaleChange = vi.fn();
  const plot = await mountPlot(<Line y={[-1, -100]} />, { onScaleChange });
  plot.root.focus();
  await userEvent.keyboard('l');
  await nextFrame();
  expect(plot.texts('.graticule-note')).toEqual([expect.stringContaining('every y is 0 or below')]);
  expect(plot.button('Log y axis').ariaPressed).toBe('true');
  await userEvent.click(plot.button('Log y axis'));
  await nextFrame();
  expect([plot.scales.y.kind, plot.texts('.graticule-note')]).toEqual(['linear', []]);
  expect(onScaleChange.mock.calls).toEqual([
    ['y', 'log'],
    ['y', 'linear'],
  ]);
});

test('a drag in the select mode gives its ranges, and leaves the view', async () => {
  const onSelect = vi.fn();
  const plot = await mount({ onSelect });
  await act(['move', ...plot.placeOf(5, 5)]);
  await userEvent.click(plot.button('Drag to select'));
  await act(...drag(plot.placeOf(2, 5), plot.placeOf(6, 5)));
  expect(onSelect.mock.calls).toEqual([[{ x: [expect.closeTo(2, 1), expect.closeTo(6, 1)] }]]);
  expectView(plot, [0, 10], [0, 10]);
});

test('the toolbar is one stop of the Tab key, and can be turned off', async () => {
  const plot = await mount();
  plot.root.focus();
  await userEvent.keyboard('{Tab}{ArrowLeft}{ArrowLeft}{ArrowLeft}{Enter}');
  await nextFrame();
  expect(plot.button('Drag to pan').ariaPressed).toBe('true');
  expect(plot.root.querySelectorAll('[role=toolbar] [tabindex="0"]')).toHaveLength(1);
  await plot.update(null, { toolbar: false });
  expect(plot.root.querySelector('button')).toBeNull();
});
