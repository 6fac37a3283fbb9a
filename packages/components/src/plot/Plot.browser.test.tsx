import { Column, createStore } from '@graticule/core';
import { StoreProvider } from '@graticule/hooks';
import { render } from '@testing-library/react';
import { useState } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { expect, test, vi } from 'vitest';
import { FunctionCurve, Line, Plot, Points } from '../index';
import { BLUE, mountPlot, nextFrame, NOTHING, pause, RED, renderAsAnApp } from '../testing/mount';

renderAsAnApp();

const fixed = { view: { x: [0, 10], y: [0, 10] } };

test('paints each layer where its data is', async () => {
  const plot = await mountPlot(
    <>
      <Line x={[0, 10]} y={[2, 2]} color="red" strokeWidth={4} />
      <Points x={[3]} y={[8]} color="#00f" size={8} />
      <FunctionCurve f={(x) => x / 2} xRange={[6, 10]} color="blue" strokeWidth={4} />
    </>,
    fixed,
  );
  expect([plot.colorAt(7, 2), plot.colorAt(3, 8), plot.colorAt(8, 4)]).toEqual([RED, BLUE, BLUE]);
  expect([plot.colorAt(7, 8), plot.colorAt(5.5, 2.75)]).toEqual([NOTHING, NOTHING]);
});

test('keeps a one-sample spike and a one-sample gap among a million', async () => {
  const y = new Float32Array(1e6).fill(1);
  y[0] = NaN;
  y[300_900] = 9;
  y[700_000] = NaN;
  const plot = await mountPlot(<Line y={y} color="red" />);
  expect(plot.colorAt(300_900, 8.9)).toEqual(RED);
  expect(plot.colorAt(600_000, 1)[3]).toBeGreaterThan(100);
  expect(plot.colorAt(700_000, 1)[3]).toBeLessThan(10);
});

test('merges appends into one paint, and renders no layer for them', async () => {
  const y = new Column([0, 1]);
  const onDraw = vi.fn();
  const plot = await mountPlot(<Line y={y} />, { onDraw });
  await pause(50);
  onDraw.mockClear();
  for (let i = 2; i <= 100; i++) y.append(i);
  await pause(100);
  expect(onDraw).toHaveBeenCalledTimes(1);
  expect(plot.scales.x.range).toEqual([0, 100]);
});

test('labels itself from named columns, and pairs them over their shared rows', async () => {
  const store = createStore();
  store.addColumn('time', [0, 1, 2, 3], { unit: 's' });
  store.addColumn('voltage', [5, 6, 7], { unit: 'V' });
  const wrapper = ({ children }) => <StoreProvider store={store}>{children}</StoreProvider>;
  const plot = await mountPlot(<Line x="time" y="voltage" />, { legend: true }, wrapper);
  expect(plot.root.ariaLabel).toBe('voltage (V) against time (s)');
  expect(plot.texts('.graticule-legend text')).toEqual(['voltage']);
  expect(plot.scales.x.range).toEqual([0, 2]);

  await plot.update(<Line x="time" y="votlage" />);
  expect(plot.texts('[role=alert]')).toEqual([expect.stringContaining('Did you mean "voltage"?')]);
});

test('paints in the order of its children, also one that comes late, and leaves hidden ones out', async () => {
  const layers = (showsFirst) => (
    <>
      {showsFirst && <Points x={[5]} y={[5]} color="red" label="first" size={9} />}
      <Points x={[5]} y={[5]} color="blue" label="second" size={9} />
      <Points x={[500]} y={[5]} label="third" hidden />
    </>
  );
  const plot = await mountPlot(layers(false), { legend: true });
  await plot.update(layers(true));
  expect(plot.texts('.graticule-legend text')).toEqual(['first', 'second']);
  expect(plot.colorAt(5, 5)).toEqual(BLUE);
  expect(plot.scales.x.range[1]).toBeLessThan(10);
});

test('holds onDraw back until every layer has its data', async () => {
  const onDraw = vi.fn();
  const plot = await mountPlot(<Line y={undefined} />, { onDraw });
  expect(onDraw).not.toHaveBeenCalled();
  await plot.update(<Line y={[1, 2]} />);
  expect(onDraw).toHaveBeenCalled();
});

test('inline data and functions do not loop with an onDraw that sets state', async () => {
  function Counting({ slope }) {
    const [draws, setDraws] = useState(0);
    return (
      <Plot onDraw={() => setDraws(draws + 1)} xAxis={{ label: 'x' }}>
        <Line y={[1, 2, 3]} />
        <FunctionCurve f={(x) => slope * x} xRange={[0, 2]} />
        <output>{draws}</output>
      </Plot>
    );
  }
  const { container, rerender } = render(<Counting slope={1} />);
  const draws = () => Number(container.querySelector('output').textContent);
  await pause(200);
  const settled = draws();
  await pause(200);
  expect(draws()).toBe(settled);
  rerender(<Counting slope={2} />);
  await expect.poll(draws).toBe(settled + 1);
});

test.each([
  ['unequal arrays', <Line x={[1, 2, 3]} y={[1, 2]} />, {}, /Line: x has 3 values and y has 2/],
  ['text for data', <Line y={['1']} />, {}, /\[0\] is "1"/],
  ['a name with no store', <Line y="v" />, {}, /<StoreProvider/],
  ['a wrong colour', <Line y={[1, 2]} color="rde" />, {}, /color is "rde"/],
  [
    'a function that throws',
    <FunctionCurve f={() => JSON.parse('{')} label="model" />,
    {},
    /^model: /,
  ],
  [
    'a wrong scale',
    null,
    { yAxis: { scale: 'logg' } },
    /yAxis\.scale cannot be "logg"\. Did you mean "log"/,
  ],
  ['a wrong dash', <Line y={[1, 2]} dash="dashd" />, {}, /Did you mean "dashed"/],
  ['a wrong formula', <FunctionCurve f="sni(x)" />, {}, /Did you mean "sin"/],
  ['an unknown scalar', <Line y={[1, 2]} subtract="gain" />, {}, /"gain" needs a store/],
  ['a wrong zone', null, { xAxis: { timeZone: 'Berlin' } }, /timeZone is "Berlin"/],
  ['a format that throws', null, { xAxis: { format: (x) => x.none.more } }, /^Plot xAxis: /],
  ['a wrong view', null, { view: { x: [0, NaN] } }, /view\.x is \[0, NaN\]/],
])('shows the error for %s, and still draws the other layers', async (_, layer, props, message) => {
  const onError = vi.fn();
  const good = <Points x={[5]} y={[5]} color="red" size={9} />;
  const plot = await mountPlot(
    <>
      {layer}
      {good}
    </>,
    { ...props, onError },
  );
  expect(plot.texts('[role=alert]')).toEqual([expect.stringMatching(message)]);
  expect(plot.colorAt(5, 5)).toEqual(RED);
  expect(onError.mock.calls).toEqual([[expect.objectContaining({ name: 'GraticuleError' })]]);
});

test('draws the positive part on a log axis, and says what it left out', async () => {
  const log = { xAxis: { scale: 'log' }, yAxis: { scale: 'log' } };
  const plot = await mountPlot(
    <Line x={[0, 1, 10, 100]} y={[5, 1, 10, 100]} color="red" strokeWidth={4} />,
    log,
  );
  expect(plot.texts('.graticule-note')).toEqual(['1 value with x ≤ 0 not shown']);
  expect(plot.colorAt(3, 3)).toEqual(RED);
  await plot.update(<Line x={[1, 2]} y={[-1, -2]} />);
  expect(plot.texts('.graticule-note')).toEqual([expect.stringContaining('every y is 0 or below')]);
});

test.each([
  [[7]],
  [[1e14, 1e14]],
  [[-1e308, 1e308]],
  [[5e-324, 1e-323]],
  [[1, 1 + 2 ** -52]],
  [[1, Infinity]],
])('shows the first of %j', async (y) => {
  const plot = await mountPlot(<Points y={y} color="red" size={8} />);
  expect(plot.colorAt(0, y[0])).toEqual(RED);
});

test.each([[[]], [[NaN, NaN]]])('has an empty y axis for %j', async (y) => {
  const plot = await mountPlot(<Line y={y} />);
  expect(plot.texts('[role=alert], .graticule-y-axis text')).toEqual([]);
});

test('fills its parent as that narrows, or comes out of hiding', async () => {
  const wrapper = ({ children }) => <div style={{ display: 'none', width: 500 }}>{children}</div>;
  const { root } = await mountPlot(
    <Line y={[1, 2]} />,
    { width: undefined, height: undefined },
    wrapper,
  );
  const size = () => [root.querySelector('canvas').width, root.querySelector('canvas').height];
  root.parentElement.style.display = 'block';
  await expect.poll(size).toEqual([500, 360]);
  Object.assign(root.parentElement.style, { display: 'flex', width: '200px', height: '150px' });
  await expect.poll(size).toEqual([200, 150]);
});

test('repaints when the colour scheme or a custom property changes', async () => {
  const plot = await mountPlot(<Points x={[5]} y={[5]} size={9} />);
  expect(plot.colorAt(5, 5)).toEqual([0x00, 0x72, 0xb2, 255]);
  plot.root.parentElement.style.colorScheme = 'dark';
  await expect.poll(() => plot.colorAt(5, 5)).toEqual([0x56, 0xb4, 0xe9, 255]);
  plot.root.parentElement.style.setProperty('--graticule-series-1', 'red');
  await expect.poll(() => plot.colorAt(5, 5)).toEqual(RED);
});

test('holds one subscription under StrictMode, and none after unmounting', async () => {
  const y = new Column([1, 2]);
  const { subscribe } = y;
  let open = 0;
  y.subscribe = (listener) => {
    open++;
    const stop = subscribe(listener);
    return () => {
      open--;
      stop();
    };
  };
  const plot = await mountPlot(<Line y={y} />);
  expect(open).toBe(1);
  plot.unmount();
  expect(open).toBe(0);
});

test("hydrates a server's markup without complaint", async () => {
  const onDraw = vi.fn();
  const onRecoverableError = vi.fn();
  const page = (
    <Plot title="Run" grid view={{ x: [0, 1] }} onDraw={onDraw}>
      <Line y={[1, 2]} />
    </Plot>
  );
  const host = document.body.appendChild(document.createElement('div'));
  host.innerHTML = renderToString(page);
  const root = hydrateRoot(host, page, { onRecoverableError });
  await expect.poll(() => onDraw.mock.calls.length).toBeGreaterThan(0);
  await nextFrame();
  root.unmount();
  host.remove();
  expect(onRecoverableError).not.toHaveBeenCalled();
});
