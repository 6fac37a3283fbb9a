import { linspace } from '@graticule/core';
import { expect, test } from 'vitest';
import { Band, Bars, ErrorBars, Series } from '../../index';
import { act, BLUE, mountPlot, NOTHING, RED, renderAsAnApp } from '../../testing/mount';

renderAsAnApp();

const fixed = { view: { x: [0, 10], y: [0, 10] } };
const colorsAt = (plot, ...points) => points.map((point) => plot.colorAt(...point));

function measured(values, props = {}) {
  const isUpright = props.orientation !== 'horizontal';
  const errors = isUpright ? { yError: 1 } : { xError: 1 };
  return values.map((value) => (
    <Series key={value} x={isUpright ? [5] : [value]} y={isUpright ? [value] : [5]}>
      <Bars barWidth={4} opacity={0} {...props} />
      <ErrorBars {...errors} strokeWidth={3} />
    </Series>
  ));
}

test('error bars stand on their own bars in a group, and give their own values', async () => {
  const plot = await mountPlot(measured([3, 7]), fixed);
  expect([plot.inkNear(4, 3.5), plot.inkNear(6, 7.5), plot.inkNear(5, 7.5)]).toEqual([255, 255, 0]);
  await act(['move', ...plot.placeOf(6, 7.2)]);
  expect(plot.readout().slice(0, 2)).toEqual(['x: 5', 'y: 7']);

  await plot.update(measured([3, 7], { orientation: 'horizontal' }));
  expect([plot.inkNear(3.5, 4), plot.inkNear(7.5, 6), plot.inkNear(7.5, 5)]).toEqual([255, 255, 0]);
});

test('error bars ride on a stack, whose range holds them', async () => {
  const plot = await mountPlot(measured([3, 5], { stack: 'all' }), { yAxis: { margin: 0 } });
  expect(plot.scales.y.range).toEqual([0, 9]);
  expect([plot.inkNear(5, 8.5), plot.inkNear(5, 5.5)]).toEqual([255, 0]);
});

test('a stack ends at the sum of its values, wherever its baseline is moved', async () => {
  const stack = (baseline) => (
    <>
      <Bars x={[5]} y={[4]} stack="all" baseline={baseline} color="red" />
      <Bars x={[3, 5]} y={[6, 3]} stack="all" baseline={baseline} color="blue" />
    </>
  );
  const plot = await mountPlot(stack(0), fixed);
  await plot.update(stack(2));
  expect(colorsAt(plot, [5, 1.8], [5, 3.8], [5, 4.2], [5, 6.8], [5, 7.2])).toEqual([
    NOTHING,
    RED,
    BLUE,
    BLUE,
    NOTHING,
  ]);
  expect(colorsAt(plot, [3, 1.8], [3, 2.2], [3, 6.2])).toEqual([NOTHING, BLUE, NOTHING]);
});

test.each([Bars, Band])(
  'a zoom into many rows with one missing x fills between them',
  async (Layer) => {
    const x = linspace(0, 4999, 5000);
    x[3000] = NaN;
    const plot = await mountPlot(<Layer x={x} y={x.map(() => 5)} color="red" opacity={1} />, fixed);
    expect(colorsAt(plot, [4.3, 2], [9.9, 2], [4.3, 6])).toEqual([RED, RED, NOTHING]);
  },
);

test('of many bars with their own widths, a zoom draws only those that reach into it', async () => {
  const x = linspace(0, 49_999, 50_000);
  const barWidth = x.map((at) => (at === 12 ? 6 : 0.2));
  const plot = await mountPlot(
    <Bars x={x} y={x.map(() => 5)} barWidth={barWidth} color="red" />,
    fixed,
  );
  expect(colorsAt(plot, [8.5, 2], [9.5, 2])).toEqual([NOTHING, RED]);
  expect((await plot.handle.current.toSVG()).length).toBeLessThan(20_000);
});
