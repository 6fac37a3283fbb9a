import { Column, fit, linspace, polynomial } from '@graticule/core';
import { expect, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import {
  Annotation,
  Arrow,
  Band,
  Bars,
  ErrorBars,
  FitCurve,
  FunctionCurve,
  Impulses,
  Line,
  PointLabels,
  Points,
  ReferenceLine,
  Series,
  Span,
} from '../index';
import { normalValues } from '../stories/sample-data';
import { BLUE, mountPlot, nextFrame, NOTHING, RED, renderAsAnApp } from '../testing/mount';

renderAsAnApp();

const fixed = { view: { x: [0, 10], y: [0, 10] } };
const colorsAt = (plot, ...points) => points.map((point) => plot.colorAt(...point));

test('a dashed line has gaps of the given length', async () => {
  const plot = await mountPlot(
    <Line x={[0, 10]} y={[5, 5]} dash={[20, 10]} color="red" strokeWidth={4} />,
    fixed,
  );
  const along = (pixels) => [plot.scales.x.fromPixel(plot.scales.frame.left + pixels), 5];
  expect(colorsAt(plot, along(10), along(25), along(400), along(415))).toEqual([
    RED,
    NOTHING,
    RED,
    NOTHING,
  ]);
});

test('markers take their colour, size and shape from columns, and have a colour bar', async () => {
  const by = { colorBy: [0, 1], sizeBy: [1, 2], shapeBy: [0, 1], shapes: ['circle', 'square'] };
  const plot = await mountPlot(
    <Points x={[2, 8]} y={[5, 5]} {...by} sizeRange={[10, 40]} palette={['red', 'blue']} />,
    fixed,
  );
  const { x, y } = plot.scales;
  const corner = (at, pixels) => [
    x.fromPixel(x.toPixel(at) + pixels),
    y.fromPixel(y.toPixel(5) + pixels),
  ];
  expect(colorsAt(plot, [2, 5], corner(2, 6), [8, 5], corner(8, 16))).toEqual([
    RED,
    NOTHING,
    BLUE,
    BLUE,
  ]);
  expect(plot.texts('.graticule-color-axis text')).toContain('0.4');
});

test('a hollow marker is only its outline', async () => {
  const plot = await mountPlot(
    <Points x={[5]} y={[5]} size={40} fill="none" stroke="red" strokeWidth={4} />,
    fixed,
  );
  const { x } = plot.scales;
  expect(colorsAt(plot, [5, 5], [x.fromPixel(x.toPixel(5) + 20), 5])).toEqual([NOTHING, RED]);
});

test('a density keeps markers apart', async () => {
  const x = linspace(0, 10, 5000);
  const plot = await mountPlot(<Points x={x} y={x.map(() => 5)} density="low" />, fixed);
  const places = Array.from((await plot.svg()).querySelectorAll('circle'), (disc) =>
    Number(disc.getAttribute('cx')),
  );
  expect(places.slice(1).map((at, i) => Math.round(at - places[i]))).toEqual(Array(13).fill(40));
});

test.each([{}, { opacity: 0.2 }, { shape: 'plus' }])(
  'a crowd with %j looks as its markers would one by one',
  async (style) => {
    const [x, y] = [normalValues(30_000, 1, 5, 0.7), normalValues(30_000, 2, 5, 0.7)];
    [x[12_345], y[12_345]] = [9.5, 0.5];
    const plot = await mountPlot(<Points x={x} y={y} color="red" {...style} />, fixed);
    const alphas = () =>
      plot.root
        .querySelector('canvas')
        .getContext('2d')
        .getImageData(0, 0, 600, 300)
        .data.filter((_, i) => i % 4 === 3);
    const crowd = alphas();
    expect(plot.inkNear(9.5, 0.5)).toBeGreaterThan(40);
    const parts = Array.from({ length: 20 }, (_, part) =>
      [x, y].map((all) => all.subarray(1500 * part, 1500 * (part + 1))),
    );
    await plot.update(
      parts.map(([xs, ys], part) => <Points key={part} x={xs} y={ys} color="red" {...style} />),
    );
    const apart = alphas();
    const total = (values) => values.reduce((sum, value) => sum + value, 0);
    expect(total(crowd) / total(apart)).toBeCloseTo(1, 1);
    expect(apart.filter((alpha, i) => alpha === 255 && crowd[i] < 60).length).toBeLessThan(20);
  },
);

test('bars stand side by side, or on each other, and restack when one is switched off', async () => {
  const bars = (stack) => (
    <>
      <Bars x={[2, 7]} y={[4, -2]} color="red" label="a" stack={stack} />
      <Bars x={[2, 7]} y={[3, 3]} color="blue" label="b" stack={stack} />
    </>
  );
  const plot = await mountPlot(bars(undefined), { legend: true, yAxis: { margin: 0 } });
  expect(colorsAt(plot, [1, 3.5], [3, 2.5], [3, 3.5], [4.3, 1])).toEqual([
    RED,
    BLUE,
    NOTHING,
    NOTHING,
  ]);
  await plot.update(bars('all'));
  expect(plot.scales.y.range).toEqual([-2, 7]);
  expect(colorsAt(plot, [3, 3.5], [1, 6.5], [7, -1], [7, 2])).toEqual([RED, BLUE, RED, BLUE]);
  await userEvent.click(plot.button('Show a'));
  await nextFrame();
  expect([plot.scales.y.range, plot.colorAt(2, 1), plot.button('Show a').ariaPressed]).toEqual([
    [0, 3],
    BLUE,
    'false',
  ]);
});

test('horizontal bars run from their baseline, each in its own width', async () => {
  const plot = await mountPlot(
    <Bars
      orientation="horizontal"
      x={[8, 1]}
      y={[2, 7]}
      barWidth={[1, 4]}
      baseline={4}
      color="red"
    />,
    fixed,
  );
  expect(colorsAt(plot, [7, 2.3], [7, 2.8], [3, 2], [2, 8.7], [5, 7])).toEqual([
    RED,
    NOTHING,
    NOTHING,
    RED,
    NOTHING,
  ]);
});

test('a hatch covers a part of its bar, and nothing else', async () => {
  const plot = await mountPlot(
    <Bars x={[5]} y={[8]} barWidth={6} hatch="vertical" color="red" />,
    fixed,
  );
  const inked = Array.from(linspace(3, 7, 400)).filter((x) => plot.colorAt(x, 4)[3] > 128);
  expect(inked.length / 400).toBeCloseTo(0.2, 1);
  expect(plot.inkNear(5, 9, 6)).toBe(0);
});

test.each([Bars, Impulses, Band])(
  'a million samples of %o keep their one spike, in a small export',
  async (Layer) => {
    const y = new Float64Array(1e6).fill(1);
    y[600_000] = 9;
    const plot = await mountPlot(<Layer y={y} />);
    expect([
      plot.inkNear(600_000, 8) > 40,
      plot.inkNear(500_000, 8),
      plot.inkNear(500_000, 0.5) > 40,
    ]).toEqual([true, 0, true]);
    expect((await plot.handle.current.toSVG()).length).toBeLessThan(100_000);
  },
);

test('the range holds an error bar, and on a log axis one that passes 0 runs to the frame', async () => {
  const plot = await mountPlot(<ErrorBars x={[1]} y={[10]} yError={5} xError={{ plus: 2 }} />, {
    xAxis: { margin: 0 },
    yAxis: { margin: 0 },
  });
  expect([plot.scales.x.range, plot.scales.y.range]).toEqual([
    [1, 3],
    [5, 15],
  ]);
  await plot.update(<ErrorBars x={[5]} y={[0.1]} yError={0.2} />, {
    yAxis: { scale: 'log' },
    view: { x: [0, 10], y: [1e-3, 1] },
  });
  expect([0.0011, 0.28, 0.4].map((y) => plot.inkNear(5, y) > 100)).toEqual([true, true, false]);
});

test('a band lies between its curves, and breaks where one is missing', async () => {
  const plot = await mountPlot(
    <Band
      x={[0, 4, 5, 6, 10]}
      y={[8, 8, 8, 8, 8]}
      baseline={[0, 4, null, 2, 2]}
      color="red"
      opacity={1}
    />,
    fixed,
  );
  expect(colorsAt(plot, [2, 2.5], [2, 1.5], [5, 6], [8, 3], [8, 9])).toEqual([
    RED,
    NOTHING,
    NOTHING,
    RED,
    NOTHING,
  ]);
});

test('a curve is broken at a pole, keeps a sensible range, and is sampled anew in a zoom', async () => {
  const plot = await mountPlot(<FunctionCurve f="1 / (x - 0.3137)" xRange={[-2, 2]} />);
  expect(plot.scales.y.range[1]).toBeLessThan(20);
  expect([plot.inkNear(0.3137, 0, 3), plot.inkNear(0.5137, 5) > 100]).toEqual([0, true]);
  await plot.update(<FunctionCurve f={(x) => Math.sin(1e6 * x)} />, {
    view: { x: [0, 6e-6], y: [-2, 2] },
  });
  expect([
    plot.inkNear((Math.PI / 2) * 1e-6, 1) > 100,
    plot.inkNear((Math.PI / 2) * 1e-6, 0),
  ]).toEqual([true, 0]);
});

test('a steep but unbroken curve is drawn whole', async () => {
  const plot = await mountPlot(
    <FunctionCurve f={(x) => 5 + 4 * Math.tanh(1e4 * (x - 5.001))} />,
    fixed,
  );
  expect([3, 5, 7].map((y) => plot.inkNear(5.001, y) > 100)).toEqual([true, true, true]);
});

test("a fit's band is as wide as its errors say, and its parameters are written out", async () => {
  // The mean of 4 values with σ = 2 has the error 1, and its 95% band is ±1.96.
  const result = fit({ x: [0, 3, 7, 10], y: [4, 6, 4, 6], sigma: 2, model: polynomial(0) });
  const plot = await mountPlot(<FitCurve fit={result} parameters="top-left" />, fixed);
  expect([2.9, 3.2, 6.8, 7.1].map((y) => plot.colorAt(6, y)[3] > 0)).toEqual([
    false,
    true,
    true,
    false,
  ]);
  expect((await plot.svg()).documentElement.textContent).toContain('c0 = 5.0 ± 1.0');
});

test('point labels keep clear of each other, the markers and a line; a far one has a leader', async () => {
  const [x, y] = [normalValues(14, 3, 5, 0.35), normalValues(14, 4, 5, 0.6)];
  const plot = await mountPlot(
    <>
      <Series x={x} y={y}>
        <PointLabels text={Array.from(x, (_, i) => `P${i}`)} color="green" />
        <Points />
      </Series>
      <Line x={[0, 10]} y={[6.5, 6.5]} strokeWidth={3} />
    </>,
    fixed,
  );
  const svg = await plot.svg();
  const boxes = Array.from(svg.querySelectorAll('text[paint-order]'), (text) => {
    const [left, base] = ['x', 'y'].map((name) => Number(text.getAttribute(name)));
    return { left, right: left + 6 * text.textContent.length, top: base - 9, bottom: base };
  });
  const { x: across, y: up } = plot.scales;
  const meet = (a, b) =>
    a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
  const obstacles = Array.from(x, (at, i) => [across.toPixel(at), up.toPixel(y[i])]).map(
    ([left, top]) => ({ left, right: left, top, bottom: top }),
  );
  obstacles.push({ left: 0, right: 600, top: up.toPixel(6.5) - 1, bottom: up.toPixel(6.5) + 1 });
  expect(boxes).toHaveLength(14);
  expect(
    boxes.filter((box) =>
      [...boxes, ...obstacles].some((other) => other !== box && meet(box, other)),
    ),
  ).toEqual([]);
  expect(svg.querySelectorAll('path[stroke="rgb(0, 128, 0)"]').length).toBeGreaterThan(0);
});

test('notes stand at their places in the data', async () => {
  const plot = await mountPlot(
    <>
      <Span x={[1, 2]} color="red" opacity={1} />
      <ReferenceLine y={8} color="blue" dash="solid" strokeWidth={3} />
      <Arrow from={{ x: 4, y: 2 }} to={{ x: 8, y: 2 }} color="red" strokeWidth={4} />
      <Annotation x={6} y={5} text="███" color="blue" />
    </>,
    fixed,
  );
  expect(colorsAt(plot, [1.5, 0.2], [2.2, 5], [9, 8], [6, 2], [8.2, 2])).toEqual([
    RED,
    NOTHING,
    BLUE,
    RED,
    NOTHING,
  ]);
  expect([plot.inkNear(6, 5) > 100, plot.inkNear(7, 5)]).toEqual([true, 0]);
});

test('layers of one series share a colour and an entry, which switches them all', async () => {
  const y = new Column([2, 8], { name: 'volts' });
  const plot = await mountPlot(
    <>
      <Series x={[2, 8]} y={y} label="Run">
        <Line strokeWidth={4} />
        <Points size={12} />
      </Series>
      <Points x={[2]} y={[8]} size={12} label="Other" />
    </>,
    { ...fixed, legend: true },
  );
  expect(plot.texts('.graticule-legend text')).toEqual(['Run', 'Other']);
  expect(plot.colorAt(5, 5)).toEqual(plot.colorAt(8.05, 7.9));
  expect(plot.colorAt(5, 5)).not.toEqual(plot.colorAt(2, 8));
  plot.button('Show Run').focus();
  await userEvent.keyboard('{Enter}');
  await nextFrame();
  expect([plot.inkNear(5, 5), plot.inkNear(8, 8), plot.inkNear(2, 8)]).toEqual([0, 0, 255]);
});

const AWKWARD = [
  [],
  [3],
  [NaN, NaN],
  [Infinity, -Infinity, 1],
  [5e-324, 1e-323],
  [1, 1 + 2 ** -52],
  [-1.7e308, 1.7e308],
  [0, 0],
];

test.each(['linear', 'log', 'symlog', 'time'])(
  'no data fails any layer on %s axes',
  async (scale) => {
    const plot = await mountPlot(null, { xAxis: { scale }, yAxis: { scale }, legend: true });
    for (const values of AWKWARD) {
      await plot.update(
        <Series x={values} y={values} label="all">
          <Line step="middle" dash="dotted" />
          <Points colorBy={values} sizeBy={values} shapeBy={values} />
          <Bars hatch="cross" stack="s" />
          <Impulses />
          <ErrorBars xError={values} yError={values} />
          <Band yError={values} />
          <PointLabels />
          <FunctionCurve f={(x) => x * x} />
        </Series>,
      );
      expect([values, plot.texts('[role=alert]')]).toEqual([values, []]);
      expect(await plot.handle.current.toSVG()).not.toMatch(/NaN|Infinity/);
    }
  },
);

test.each([
  ['linear', [5, Infinity], [5, 10]],
  ['linear', [-Infinity, -5], [-10, -5]],
  ['log', [0, 1e6], [1e3, 1e6]],
])('on a %s axis, a curve over %j is in view', async (scale, domain, shown) => {
  const plot = await mountPlot(<FunctionCurve f="x" xRange={domain} />, { xAxis: { scale } });
  expect(plot.scales.x.range).toEqual(shown);
});

test.each([
  [<Arrow from={[0, 0]} to={{ x: 1, y: 1 }} />, 'Arrow: from is [0, 0], but must be two numbers'],
  [<Annotation x="Run 1" y={1} text="Here" />, 'Annotation: its place is {"x":"Run 1","y":1}'],
  [<Annotation x={1} y={1} text={4} />, 'Annotation: text is 4, but must be a string'],
])('a note that cannot be drawn says why: %#', async (note, message) => {
  const plot = await mountPlot(note);
  expect(plot.texts('.graticule-error')[0]).toContain(message);
});

test("data shows through a fit's parameters where no corner is free", async () => {
  const result = fit({ x: [0, 4, 6, 10], y: [1, 2, 2, 3], model: polynomial(1) });
  const plot = await mountPlot(
    <>
      <Span color="red" opacity={1} />
      <FitCurve fit={result} parameters="top-left" />
    </>,
    fixed,
  );
  const { x, y, frame } = plot.scales;
  const [red, green] = plot.colorAt(x.fromPixel(frame.left + 11), y.fromPixel(frame.top + 20));
  expect(green).toBeGreaterThan(0);
  expect(red - green).toBeGreaterThan(100);
});

test('an axis takes the ticks that linspace makes', async () => {
  const plot = await mountPlot(<Line y={[0, 1, 2]} />, { xAxis: { ticks: linspace(0, 2, 3) } });
  expect(plot.texts('.graticule-x-axis text')).toEqual(['0', '1', '2']);
});
