import { Column } from '@graticule/core';
import { render } from '@testing-library/react';
import { afterEach, expect, test, vi } from 'vitest';
import { Line, Plot, PlotGroup, Points } from '../index';
import { mountPlot, nextFrame, pause, RED, renderAsAnApp } from '../testing/mount';

renderAsAnApp();
afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
});

/** Counts what has been started and not yet stopped. Listeners on the plot's own elements go with them. */
function watchResources(column) {
  const open = new Set();
  function track(prototype, start, stop, keyOf) {
    const [starts, stops] = [prototype[start], prototype[stop]];
    vi.spyOn(prototype, start).mockImplementation(function (...given) {
      if (!(this instanceof Element || this instanceof AbortSignal)) open.add(keyOf(this, given));
      return starts.apply(this, given);
    });
    vi.spyOn(prototype, stop).mockImplementation(function (...given) {
      open.delete(keyOf(this, given));
      return stops.apply(this, given);
    });
  }
  track(
    EventTarget.prototype,
    'addEventListener',
    'removeEventListener',
    (_, [, listener]) => listener,
  );
  track(ResizeObserver.prototype, 'observe', 'disconnect', (observer) => observer);
  const { subscribe } = column;
  column.subscribe = (listener) => {
    const stop = subscribe(listener);
    open.add(stop);
    return () => (open.delete(stop), stop());
  };
  return open;
}

test('mounting and unmounting 200 times leaves no listener, observer or subscription', async () => {
  const y = new Column([1, 2, 3]);
  const onDraw = vi.fn();
  const page = (
    <PlotGroup>
      <Plot legend onDraw={onDraw}>
        <Line y={y} label="a" />
        <Points y={y} colorBy={y} />
      </Plot>
    </PlotGroup>
  );
  const { rerender } = render(null, { reactStrictMode: true });
  const open = watchResources(y);
  for (let round = 0; round < 200; round++) {
    rerender(page);
    if (round % 20 === 0) await nextFrame();
    expect(open.size).toBeGreaterThanOrEqual(5);
    rerender(null);
  }
  onDraw.mockClear();
  y.append(4);
  await pause(50);
  expect([open.size, onDraw.mock.calls.length, document.adoptedStyleSheets.length]).toEqual([
    0, 0, 1,
  ]);
});

test('draws each of 50 plots on a page', async () => {
  const drawn = new Set();
  const plots = Array.from({ length: 50 }, (_, index) => (
    <Plot key={index} height={80} onDraw={() => drawn.add(index)}>
      <Line y={[0, index]} />
    </Plot>
  ));
  render(<>{plots}</>);
  await expect.poll(() => drawn.size).toBe(50);
});

test.each([1.25, 3])('has a canvas pixel for each device pixel at a ratio of %f', async (ratio) => {
  vi.stubGlobal('devicePixelRatio', ratio);
  const plot = await mountPlot(<Points x={[5]} y={[5]} color="red" />);
  const canvas = plot.root.querySelector('canvas');
  const { x, y } = plot.handle.current.toPixel({ x: 5, y: 5 });
  expect([canvas.width, canvas.clientWidth]).toEqual([600 * ratio, 600]);
  expect([...canvas.getContext('2d').getImageData(x * ratio, y * ratio, 1, 1).data]).toEqual(RED);
});

test('takes an array of 25 million as a prop, and reads it once', async () => {
  const y = new Float64Array(25e6);
  y[2e7] = 1;
  const plot = await mountPlot(<Line y={y} />);
  const { layers } = plot.scales;
  await plot.update(<Line y={y} />, { title: 'Again' });
  expect([plot.inkNear(2e7, 0.5), plot.scales.layers[0] === layers[0]]).toEqual([255, true]);
});

test('takes a theme and colours of its own, on the screen and in an export', async () => {
  const plot = await mountPlot(<Points x={[5]} y={[5]} size={9} />, {
    theme: 'dark',
    grid: true,
    colors: { background: '#102030', grid: '#f00' },
  });
  expect(plot.colorAt(5, 5)).toEqual([0x56, 0xb4, 0xe9, 255]);
  const svg = await plot.handle.current.toSVG();
  for (const part of [
    'fill="rgb(16, 32, 48)"',
    'stroke="rgb(255, 0, 0)"',
    'fill="rgb(255, 255, 255)"',
  ])
    expect(svg).toContain(part);
});
