import { expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { ContourImage, Density, Line, Points } from '../index';
import { mountPlot, nextFrame, pause, renderAsAnApp } from '../testing/mount';

renderAsAnApp();

test('an application that follows the log switch can also switch back', async () => {
  const line = <Line y={[1, 10, 100]} />;
  const plot = await mountPlot(line, { yAxis: { scale: 'linear' } });
  plot.root.focus();
  await userEvent.keyboard('l');
  await nextFrame();
  expect(plot.scales.y.kind).toBe('log');
  await plot.update(line, { yAxis: { scale: 'log' } });
  await plot.update(line, { yAxis: { scale: 'linear' } });
  expect(plot.scales.y.kind).toBe('linear');
});

test('layers of one y that is computed in each render keep one colour when only one changes', async () => {
  function layers(dash) {
    const y = [1, 2, 3];
    return (
      <>
        <Line y={y} dash={dash} />
        <Points y={y} />
      </>
    );
  }
  const plot = await mountPlot(layers('solid'));
  await plot.update(layers('dashed'));
  const [line, points] = plot.handle.current.layers();
  expect(points.color).toBe(line.color);
});

test('the labels of contours follow what their function closes over, and only that', async () => {
  const ramp = (unit) => (
    <ContourImage
      data={Array(10).fill([0, 2])}
      levels={[1]}
      levelLabels={(level) => `${level} ${unit}`}
    />
  );
  const onDraw = vi.fn();
  const plot = await mountPlot(ramp('volts'), { onDraw });
  await plot.update(ramp('amps'));
  const { textContent } = (await plot.svg()).documentElement;
  expect(textContent).toContain('1 amps');
  expect(textContent).not.toContain('volts');

  await pause(50);
  onDraw.mockClear();
  await plot.update(ramp('amps'));
  expect(onDraw).not.toHaveBeenCalled();
});

test('a density follows what its kernel closes over', async () => {
  const box = (half) => (
    <Density
      data={[0]}
      bandwidth={1}
      at={[0]}
      kernel={(t) => (Math.abs(t) < half ? 0.5 / half : 0)}
    />
  );
  const plot = await mountPlot(box(1));
  await plot.update(box(0.25));
  const [, density] = plot.handle.current.layers()[0].data();
  expect(density.values[0]).toBeCloseTo(2, 1);
});

const days = [1, 2, 3].map((day) => new Date(Date.UTC(2024, 0, day)));

test('an axis of times stays one when its only layer is switched off', async () => {
  const plot = await mountPlot(<Line x={days} y={[1, 2, 3]} label="Level" />, {
    legend: true,
    view: { x: [+days[0], +days[2]] },
  });
  await userEvent.click(plot.button('Show Level'));
  await nextFrame();
  expect(plot.handle.current.layers()[0].hidden).toBe(true);
  expect(plot.texts('.graticule-x-axis text')).toContain('2 Jan 00:00');
});
