import { Column, createStore, linspace } from '@graticule/core';
import { StoreProvider } from '@graticule/hooks';
import { expect, test } from 'vitest';
import { Bars, Line, Points } from '../index';
import { mountPlot, nextFrame, RED, renderAsAnApp } from '../testing/mount';

renderAsAnApp();

const ramp = linspace(0, 100, 1001);
const near = (range, digits = 6) => range.map((end) => expect.closeTo(end, digits));

/** Each label of an axis, with the pixel of its middle. */
function labelsOf(plot, axis) {
  const origin = plot.root.getBoundingClientRect();
  return Array.from(plot.root.querySelectorAll(`.graticule-${axis}-axis text`), (text) => {
    const { x, y, width, height } = text.getBoundingClientRect();
    return { text: text.textContent, x: x + width / 2 - origin.x, y: y + height / 2 - origin.y };
  });
}

test.each([
  [{ margin: 0.1 }, [-10, 110]],
  [{ range: [20, 30] }, [20, 30]],
  [{ range: [-50, null] }, [-50, 105]],
  [{ range: 'visible', margin: 0 }, [40, 60]],
])('a y axis with %j shows %j', async (yAxis, range) => {
  const plot = await mountPlot(<Line x={ramp} y={ramp} />, { yAxis, view: { x: [39.99, 60.01] } });
  expect(plot.scales.y.range).toEqual(near(range));
});

test('a spike-insensitive range leaves out the spike, and keeps the signal', async () => {
  const y = new Float64Array(1e5).map((_, row) => (row === 777 ? 1e9 : Math.sin(row)));
  const plot = await mountPlot(<Line y={y} />, { yAxis: { range: 'spike-insensitive' } });
  expect(plot.scales.y.range).toEqual(near([-1.2, 1.2], 1));
});

test('a mean-centred range has the mean in its middle', async () => {
  const plot = await mountPlot(<Line y={[0, 0, 0, 8]} />, {
    yAxis: { range: 'mean-centered', margin: 0 },
  });
  expect(plot.scales.y.range).toEqual(near([-4, 8]));
});

test('the last units of a stream scroll, and y follows them', async () => {
  const y = new Column([900, 1, 2, 3]);
  const plot = await mountPlot(<Line y={y} />, {
    xAxis: { range: { last: 2 } },
    yAxis: { margin: 0 },
  });
  y.append([4, 5]);
  await nextFrame();
  expect([plot.scales.x.range, plot.scales.y.range]).toEqual([
    [3, 5],
    [3, 5],
  ]);
});

test('a layer stays out of the range, or has its own axis', async () => {
  const plot = await mountPlot(
    <>
      <Line y={[0, 1]} />
      <Line y={[0, 50, 60]} autoRange={false} />
      <Points x={[0.5]} y={[500]} axis="y2" color="red" size={9} />
    </>,
    { yAxis: { margin: 0 }, y2Axis: { range: [0, 1000] } },
  );
  expect(plot.scales.y.range).toEqual([0, 1]);
  expect(plot.colorAt(0.5, 0.5)).toEqual(RED);
  expect(plot.texts('.graticule-y2-axis text')).toContain('1000');
});

test('subtracts a named scalar, and follows it, on a log axis too', async () => {
  const store = createStore();
  const dark = store.addScalar('dark', 100);
  const wrapper = ({ children }) => <StoreProvider store={store}>{children}</StoreProvider>;
  const layer = <Points y={[90, 101, 200]} subtract="dark" color="red" size={9} />;
  const plot = await mountPlot(layer, { yAxis: { scale: 'log', margin: 0 } }, wrapper);
  expect(plot.scales.y.range).toEqual([1, 100]);
  expect(plot.texts('.graticule-note')).toEqual(['1 value with y ≤ 0 not shown']);
  dark.set(80);
  await expect.poll(() => plot.scales.y.range).toEqual([10, 120]);
  expect(plot.colorAt(1, 21)).toEqual(RED);
});

test('a secondary scale puts its round values where they belong', async () => {
  const plot = await mountPlot(<Line x={[400, 800]} y={[260, 380]} />, {
    xAxis: { secondary: { f: (nm) => 1240 / nm } },
    yAxis: { secondary: { f: (kelvin) => kelvin - 273.15 } },
  });
  const { x, y } = plot.scales;
  expect(labelsOf(plot, 'x-secondary').find(({ text }) => text === '2.0').x).toBeCloseTo(
    x.toPixel(620),
    -0.5,
  );
  expect(labelsOf(plot, 'y-secondary').find(({ text }) => text === '100').y).toBeCloseTo(
    y.toPixel(373.15),
    -0.6,
  );
});

test('secondary limits follow a zoom', async () => {
  const props = { xAxis: { secondary: { range: [0, 360] } }, view: { x: [0, 0.5] } };
  const plot = await mountPlot(<Line x={[0, 1]} y={[0, 1]} />, props);
  expect(labelsOf(plot, 'x-secondary').at(-1).text).toBe('180');
});

test('takes times and categories from its data, and merges the categories of its layers', async () => {
  const dates = [new Date('2024-01-01'), new Date('2024-01-05')];
  const plot = await mountPlot(<Line x={dates} y={[1, 2]} />);
  expect(plot.texts('.graticule-x-axis text')).toContain('3 Jan');
  await plot.update(
    <>
      <Points x={['a', 'b']} y={[1, 2]} />
      <Points x={['c', 'a']} y={[3, 4]} color="red" size={9} />
    </>,
  );
  expect(plot.texts('.graticule-x-axis text')).toEqual(['a', 'b', 'c']);
  expect([plot.colorAt(2, 3), plot.colorAt(0, 4)]).toEqual([RED, RED]);
});

test('takes its padding as given', async () => {
  const plot = await mountPlot(<Line y={[1, 2]} />, {
    padding: { left: 100, top: 20, right: 50, bottom: 40 },
  });
  expect(plot.scales.frame).toEqual({ left: 100, top: 20, width: 450, height: 240 });
});

const names = Array.from({ length: 60 }, (_, i) => `${i} is a rather long name`);
const CASES = {
  tiny: [[0, 2e-20], {}],
  offset: [[1e9, 1e9 + 1e-3], {}],
  'without an offset': [[1e9, 1e9 + 1e-3], { offset: false }],
  'narrow log': [[42, 43], { scale: 'log' }],
  'wide log': [[1e-12, 1e-3], { scale: 'log' }],
  symlog: [[-1e8, 1e3], { scale: 'symlog' }],
  negative: [[-123_456, -99_000], {}],
  time: [[1.7e12, 1.7e12 + 2e8], { scale: 'time' }],
  overflowing: [[-1.7e308, 1.7e308], {}],
};

test.each([120, 320, 900])('at %i px, no label overlaps, repeats or is cut', async (width) => {
  const plot = await mountPlot(null, { width });
  const faults = [];
  for (const [name, [ends, options]] of Object.entries({ ...CASES, names: [] })) {
    const layer = ends ? <Line x={ends} y={ends} /> : <Bars x={names} y={names.map((_, i) => i)} />;
    await plot.update(layer, {
      xAxis: options,
      yAxis: width > 120 ? options : { tickLabels: false },
    });
    const bounds = plot.root.getBoundingClientRect();
    for (const axis of width > 120 ? ['x', 'y'] : ['x']) {
      const texts = [...plot.root.querySelectorAll(`.graticule-${axis}-axis text`)];
      const boxes = texts.map((text) => text.getBoundingClientRect());
      const isCut = ({ left, right, bottom }) =>
        left < bounds.left - 1 || right > bounds.right + 1 || bottom > bounds.bottom + 1;
      const touches = (box, i) =>
        i > 0 && (axis === 'x' ? box.left < boxes[i - 1].right : box.bottom > boxes[i - 1].top + 2);
      const repeats = new Set(texts.map((text) => text.textContent)).size < texts.length;
      // The boxes of slanted labels overlap where their letters do not.
      if (texts.length === 0 || repeats || boxes.some(isCut) || (ends && boxes.some(touches)))
        faults.push(`${name} ${axis}`);
    }
  }
  expect(faults).toEqual([]);
});
