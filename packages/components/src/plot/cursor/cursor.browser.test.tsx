import { Column, linspace } from '@graticule/core';
import axe from 'axe-core';
import { expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { Bars, ErrorBars, Line, PointLabels, Points, Series } from '../../index';
import { normalValues } from '../../stories/sample-data';
import { act, mountPlot, nextFrame, pause, renderAsAnApp } from '../../testing/mount';

renderAsAnApp();

const fixed = { defaultView: { x: [0, 10], y: [0, 10] } };

test("shows the nearest point's own values, error and label, and repaints nothing", async () => {
  const x = new Column([2, 5.125], { name: 'time', unit: 's' });
  const plot = await mountPlot(
    <Series x={x} y={[103, 107.25]} label="Run" subtract={100}>
      <ErrorBars yError={0.5} />
      <Points />
      <PointLabels text={['<b>first</b>', '']} />
    </Series>,
    fixed,
  );
  await pause(50);
  const paints = plot.paints.length;
  await act(['move', ...plot.placeOf(5, 7)]);
  expect(plot.readout()).toEqual(['Run', 'time: 5.125 s', 'y: 107.25', 'y error: 0.5']);
  await act(['move', ...plot.placeOf(2.1, 3)]);
  expect(plot.readout()[0]).toBe('Run: <b>first</b>');
  await act(['move', 900, 500]);
  expect([plot.readout(), plot.paints.length]).toEqual([[], paints]);
});

test('finds a one-sample spike among a million', async () => {
  const y = new Float64Array(1e6).fill(1);
  y[456_789] = 8.5;
  const plot = await mountPlot(<Line y={y} />, { yAxis: { range: [0, 12] } });
  await act(['move', ...plot.placeOf(440_000, 8.2)]);
  expect(plot.readout()).toEqual(['x: 456789', 'y: 8.5']);
});

test.each([Points, Line])(
  'finds within a pixel what a search of every point does, for %o',
  async (Layer) => {
    const [x, y] = [normalValues(40_000, 1, 5, 1), normalValues(40_000, 2, 5, 1)];
    const onClick = vi.fn();
    const plot = await mountPlot(<Layer x={x} y={y} />, { ...fixed, onClick });
    const { toPixel } = plot.handle.current;
    for (const place of [
      [5, 5],
      [3.1, 7],
      [7.5, 4],
    ]) {
      await act(['move', ...plot.placeOf(...place)], ['down'], ['up']);
      const event = onClick.mock.lastCall[0];
      const at = toPixel(event);
      const distanceOf = (row) =>
        Math.hypot(toPixel({ x: x[row], y: 0 }).x - at.x, toPixel({ x: 0, y: y[row] }).y - at.y);
      const least = x.reduce((best, _, row) => Math.min(best, distanceOf(row)), Infinity);
      expect(event.point).toMatchObject({ x: x[event.point.index], y: y[event.point.index] });
      expect(distanceOf(event.point.index) - least).toBeLessThan(1.5);
    }
  },
);

test('a context menu names the layer under the pointer, also between its points', async () => {
  const onContextMenu = vi.fn();
  const plot = await mountPlot(
    <>
      <Bars x={[8]} y={[4]} barWidth={2} label="bar" />
      <Line x={[0, 10]} y={[0, 10]} label="line" />
    </>,
    { ...fixed, onContextMenu },
  );
  for (const place of [
    [5, 5],
    [8.5, 1],
    [1, 8],
  ]) {
    await act(['move', ...plot.placeOf(...place)], ['down', 'right'], ['up', 'right']);
  }
  expect(onContextMenu.mock.calls.map(([{ layer, point }]) => [layer?.label, point?.y])).toEqual([
    ['line', undefined],
    ['bar', 4],
    [undefined, undefined],
  ]);
});

test('the keyboard walks the points, clicks, asks for the menu and selects', async () => {
  const [onClick, onSelect, onContextMenu] = [vi.fn(), vi.fn(), vi.fn()];
  const plot = await mountPlot(
    <>
      <Points x={[1, 5, 6, 7, 9]} y={[1, 2, null, 4, 5]} label="a" />
      <Line x={[0, 8]} y={[9, 8]} label="b" />
    </>,
    { ...fixed, onClick, onSelect, onContextMenu },
  );
  plot.root.focus();
  await userEvent.keyboard('.s.');
  expect(plot.texts('[aria-live]')).toEqual(['a, x: 7, y: 4']);
  await userEvent.keyboard('s{Enter}n');
  expect(onSelect.mock.calls).toEqual([[{ x: [expect.closeTo(5), expect.closeTo(7)] }]]);
  expect(onClick.mock.lastCall[0].point.index).toBe(3);
  expect(plot.readout()).toEqual(['b', 'x: 8', 'y: 8']);
  await act(['hold', 'ContextMenu'], ['release', 'ContextMenu']);
  expect(onContextMenu.mock.lastCall[0].layer.label).toBe('b');
});

test('the handle lists the layers with their data, and converts between data and pixels', async () => {
  const plot = await mountPlot(
    <>
      <Line x={[1, 2]} y={[3, 4]} label="a" color="red" />
      <Points y={[5]} hidden />
    </>,
    { ...fixed, padding: 50 },
  );
  const { layers, toPixel, fromPixel } = plot.handle.current;
  expect(layers().slice(0, 2)).toMatchObject([
    { label: 'a', color: 'red', hidden: false },
    { index: 1, hidden: true },
  ]);
  expect(
    layers()[0]
      .data()
      .map(({ name, values }) => [name, ...values]),
  ).toEqual([
    ['x', 1, 2],
    ['a', 3, 4],
  ]);
  expect([toPixel({ x: 1, y: 10 }), fromPixel({ x: 300, y: 250 })]).toEqual([
    { x: 100, y: 50 },
    { x: 5, y: 0 },
  ]);
});

test('has a name and a summary, and passes axe with its tools and crosshair shown', async () => {
  const x = linspace(0, 10, 11);
  const plot = await mountPlot(<Line x={x} y={x} label="Ramp" />, {
    ...fixed,
    title: '$\\alpha$ scan',
    legend: true,
    xAxis: { label: 'Angle', unit: '°' },
  });
  plot.root.focus();
  await userEvent.keyboard('.');
  await nextFrame();
  await expect.element(plot.root).toHaveAccessibleName('α scan');
  await expect
    .element(plot.root)
    .toHaveAccessibleDescription(/x axis: Angle \(°\), linear, 0 to 10\. .*Ramp: 11 points/);
  const { violations, passes } = await axe.run(plot.root);
  expect(violations.map(({ id }) => id)).toEqual([]);
  expect(passes.map(({ id }) => id)).toContain('button-name');
});
