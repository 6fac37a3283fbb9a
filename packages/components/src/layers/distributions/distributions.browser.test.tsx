import { Column, createStore, linspace } from '@graticule/core';
import { StoreProvider } from '@graticule/hooks';
import { render } from '@testing-library/react';
import { createRef, useState } from 'react';
import { expect, test, vi } from 'vitest';
import {
  Boxplot,
  ContourImage,
  Density,
  Density2D,
  GroupMeans,
  Histogram,
  Histogram2D,
  Rug,
  Spectrogram,
  Spectrum,
  Violin,
} from '../../index';
import { normalValues } from '../../stories/sample-data';
import {
  act,
  BLUE,
  mountPlot,
  nextFrame,
  NOTHING,
  pause,
  RED,
  renderAsAnApp,
} from '../../testing/mount';

renderAsAnApp();

const fixed = { view: { x: [0, 10], y: [0, 10] } };
const solid = { color: 'red', opacity: 1 };
const colorsAt = (plot, ...points) => points.map((point) => plot.colorAt(...point));
const near = (values, digits = 9) => values.map((value) => expect.closeTo(value, digits));

/** A layer's columns, by name. */
function tableOf(plot, index = 0) {
  const columns = plot.handle.current.layers()[index].data();
  return Object.fromEntries(columns.map(({ name, values }) => [name, [...values]]));
}

test('a histogram has a bar of the right height over each bin, and tells of it', async () => {
  const plot = await mountPlot(
    <Histogram data={[1, 1, 1, 3, 9, 9]} bins={5} range={[0, 10]} {...solid} />,
    fixed,
  );
  expect(colorsAt(plot, [1, 2.9], [1, 3.1], [3, 0.9], [3, 1.1], [5, 0.1], [9, 1.9])).toEqual([
    RED,
    NOTHING,
    RED,
    NOTHING,
    NOTHING,
    RED,
  ]);
  await act(['move', ...plot.placeOf(8.4, 1)]);
  expect(plot.readout()).toEqual(['x: 9', 'Count: 2', 'from: 8', 'to: 10']);
});

test('a histogram lies on its side, or takes a result that is given ready', async () => {
  const plot = await mountPlot(
    <Histogram data={{ edges: [1, 2, 8], values: [9, 3] }} orientation="horizontal" {...solid} />,
    fixed,
  );
  expect(colorsAt(plot, [8.8, 1.5], [2.8, 7], [3.2, 7], [1, 9])).toEqual([
    RED,
    RED,
    NOTHING,
    NOTHING,
  ]);
  await plot.update(<Histogram data={{ edges: [1, 2, 8], values: [9] }} />);
  expect(plot.texts('[role=alert]')).toEqual([
    expect.stringContaining('3 edges need 2 values, but there are 1'),
  ]);
});

test('stacked sets share their bins, and are normalised together', async () => {
  const data = { a: [0, 0, 0], b: [0, 10] };
  const plot = await mountPlot(
    <Histogram
      data={data}
      bins={2}
      stacked
      normalize="fraction"
      color={['red', 'blue']}
      opacity={1}
    />,
    { legend: true },
  );
  expect([tableOf(plot, 0).a, tableOf(plot, 1).b]).toEqual([near([0.6, 0]), near([0.2, 0.2])]);
  expect(colorsAt(plot, [2, 0.55], [2, 0.75], [7, 0.15], [7, 0.25])).toEqual([
    RED,
    BLUE,
    BLUE,
    NOTHING,
  ]);
  expect(plot.texts('.graticule-legend text')).toEqual(['a', 'b']);
});

test('counting errors are √n, or √Σw² with weights', async () => {
  const plot = await mountPlot(<Histogram data={[1, 1, 1, 1]} bins={[0, 2]} errors />, fixed);
  expect([plot.inkNear(1, 5.8) > 100, plot.inkNear(1, 6.3)]).toEqual([true, 0]);
  await plot.update(
    <Histogram data={[1, 1]} weights={[3, 4]} bins={[0, 2]} normalize="density" errors />,
  );
  expect(tableOf(plot)['Density error']).toEqual(near([5 / 7 / 2]));
});

test('on a log axis the bins are log-spaced, and what is not above 0 is told of', async () => {
  const plot = await mountPlot(<Histogram data={[0, 1, 5, 50, 1000]} bins={3} />, {
    xAxis: { scale: 'log' },
  });
  expect(tableOf(plot)).toEqual({
    from: near([1, 10, 100]),
    to: near([10, 100, 1000]),
    Count: [2, 1, 1],
  });
  expect(plot.texts('.graticule-note')).toEqual(['1 value with x ≤ 0 not shown']);
});

test("a box's edges lie at its quartiles, its whiskers at the data, and its outlier beyond", async () => {
  // The quartiles are 3 and 5, so the upper fence is 8.
  const data = [1, 2, 3, 3.5, 4, 4.5, 5, 6, 9.5];
  const plot = await mountPlot(<Boxplot data={data} position={5} boxWidth={4} {...solid} />, fixed);
  expect(colorsAt(plot, [3.2, 2.85], [3.2, 3.1], [6.8, 4.9], [6.8, 5.15], [2.8, 4.5])).toEqual([
    NOTHING,
    RED,
    RED,
    NOTHING,
    NOTHING,
  ]);
  expect([1.1, 0.7, 5.9, 7, 9.5].map((y) => plot.inkNear(5, y, 2) > 100)).toEqual([
    true,
    false,
    true,
    false,
    true,
  ]);
});

test.each([
  [{ whiskers: 'range' }, [0, 25, 75, 100]],
  [{ whiskers: [0.03, 0.97] }, [3, 25, 75, 97]],
  [{ quantiles: [0.1, 0.9] }, [0, 10, 90, 100]],
])('a box plot of 0…100 with %j has the marks %j', async (options, expected) => {
  const table = tableOf(await mountPlot(<Boxplot data={linspace(0, 100, 101)} {...options} />));
  expect(
    ['lower whisker', 'box bottom', 'box top', 'upper whisker'].flatMap((name) => table[name]),
  ).toEqual(near(expected));
});

test('a box has a width in pixels, a notch, and parts that can be hidden', async () => {
  const data = { low: 1, q1: 2, median: 5, q3: 8, high: 9, notch: 2 };
  const box = (more) => (
    <Boxplot
      data={data}
      position={5}
      boxWidth="100px"
      orientation="horizontal"
      {...solid}
      {...more}
    />
  );
  const plot = await mountPlot(box({ notch: true }), fixed);
  const aside = (pixels) => plot.scales.y.fromPixel(plot.scales.y.toPixel(5) + pixels);
  expect(colorsAt(plot, [2.5, aside(47)], [2.5, aside(53)], [5, aside(40)])).toEqual([
    RED,
    NOTHING,
    NOTHING,
  ]);
  await plot.update(box({ parts: { box: false, median: { shape: 'square', color: 'blue' } } }));
  expect(colorsAt(plot, [3.5, 5], [5, 5])).toEqual([NOTHING, BLUE]);
});

test('groups come from a key column, or from named columns, and follow them', async () => {
  const store = createStore();
  const mass = store.addColumn('mass', [1, 10, 3, 20], { unit: 'g' });
  const kind = store.addColumn('kind', [0, 1, 0, 1], { categories: ['light', 'heavy'] });
  const wrapper = ({ children }) => <StoreProvider store={store}>{children}</StoreProvider>;
  const plot = await mountPlot(<Boxplot data="mass" groupBy="kind" />, {}, wrapper);
  expect([plot.texts('.graticule-x-axis text'), plot.root.ariaLabel]).toEqual([
    ['light', 'heavy'],
    'mass (g) against kind',
  ]);
  mass.append(60);
  kind.append(1);
  await expect.poll(() => plot.scales.y.range[1]).toBeGreaterThan(60);
  expect(tableOf(plot).median).toEqual([2, 20]);
  await plot.update(<Violin data={['mass', [1, 2]]} />);
  expect(plot.texts('.graticule-x-axis text')).toEqual(['mass', '2']);
});

test('a violin is widest at the mode, and keeps to its side', async () => {
  const data = normalValues(20_000, 1, 5, 1);
  const plot = await mountPlot(
    <Violin data={data} position={5} violinWidth={8} side="right" {...solid} />,
    fixed,
  );
  // One deviation from the mode, a Gaussian has 0.61 of its height.
  expect(colorsAt(plot, [8.7, 5], [4, 5], [7.2, 6], [7.8, 6])).toEqual([
    RED,
    NOTHING,
    RED,
    NOTHING,
  ]);
});

test("one value's density is its kernel, and its cumulative form ends at 1", async () => {
  const plot = await mountPlot(
    <Density data={[5]} kernel="triangle" bandwidth={2} filled {...solid} />,
    { view: { x: [0, 10], y: [0, 1] } },
  );
  expect(colorsAt(plot, [5, 0.46], [5, 0.54], [6, 0.22], [6, 0.29], [7.3, 0.05])).toEqual([
    RED,
    NOTHING,
    RED,
    NOTHING,
    NOTHING,
  ]);
  await plot.update(<Density data={[4, 6]} cumulative />);
  expect(tableOf(plot)['Cumulative fraction'].at(-1)).toBeCloseTo(1, 9);
});

test('a rug has a tick from its baseline at each value, or dots within its height', async () => {
  const plot = await mountPlot(
    <Rug data={[2, 7]} baseline={3} rugHeight={4} color="red" strokeWidth={3} />,
    fixed,
  );
  expect(colorsAt(plot, [2, 3.2], [7, 6.8], [7, 7.2], [4, 5])).toEqual([
    RED,
    RED,
    NOTHING,
    NOTHING,
  ]);
  await plot.update(<Rug data={linspace(1, 9, 50)} baseline={3} rugHeight={4} jitter />);
  const heights = Array.from((await plot.svg()).querySelectorAll('circle'), (dot) =>
    plot.scales.y.fromPixel(Number(dot.getAttribute('cy'))),
  );
  expect([
    heights.length,
    Math.round(Math.min(...heights)),
    Math.round(Math.max(...heights)),
  ]).toEqual([50, 3, 7]);
});

test('group means have the deviation, or the standard error, of each group', async () => {
  const data = { x: [1, 1, 1, 1, 5, 5], y: [1, 1, 3, 3, 4, 8] };
  const plot = await mountPlot(<GroupMeans {...data} />);
  expect(tableOf(plot)).toEqual({
    x: [1, 5],
    y: [2, 6],
    'y error': near([Math.sqrt(4 / 3), Math.sqrt(8)]),
  });
  await plot.update(<GroupMeans {...data} errors="standard-error" />);
  expect(tableOf(plot)['y error']).toEqual(near([Math.sqrt(1 / 3), 2]));
});

test('a 2-D histogram colours its bins by their counts, and leaves the empty ones clear', async () => {
  const plot = await mountPlot(
    <Histogram2D x={[1, 1, 1, 9]} y={[9, 9, 9, 1]} bins={[0, 2, 10]} palette={['blue', 'red']} />,
    fixed,
  );
  expect(colorsAt(plot, [1.8, 2.3], [2.2, 1.7], [5, 5], [1, 1])).toEqual([
    RED,
    BLUE,
    NOTHING,
    NOTHING,
  ]);
});

test("one point's 2-D density has a circle at each level", async () => {
  const kernel = { bandwidth: 1, range: [0, 10] };
  const level = Math.exp(-2) / (2 * Math.PI);
  const plot = await mountPlot(
    <Density2D x={[5]} y={[5]} xKernel={kernel} yKernel={kernel} image={false} levels={[level]} />,
    fixed,
  );
  expect(
    [
      [7, 5],
      [5, 3],
      [6.414, 6.414],
      [6, 5],
    ].map((at) => plot.inkNear(...at) > 100),
  ).toEqual([true, true, true, false]);
});

const ALL = Object.entries({
  Histogram,
  Boxplot,
  Violin,
  Density,
  Rug,
  GroupMeans,
  Histogram2D,
  Density2D,
  Spectrum,
  Spectrogram,
});
const propsFor = (name, values) =>
  /2D|Means/.test(name) ? { x: values, y: values } : { data: values };

test.each(ALL)(
  '%s stands alone with the props of a plot, follows its column, and exports',
  async (name, Figure) => {
    const column = new Column(normalValues(600, 1));
    const [handle, onDraw] = [createRef(), vi.fn()];
    const { container } = render(
      <Figure
        {...propsFor(name, column)}
        ref={handle}
        onDraw={onDraw}
        width={500}
        title="Alone"
        label="Run"
        legend
      />,
      { reactStrictMode: true },
    );
    await expect.poll(() => onDraw.mock.calls.length).toBeGreaterThan(0);
    const before = await handle.current.toSVG();
    expect([
      before.includes('>Alone<'),
      before.includes('>Run<'),
      container.firstChild.offsetWidth,
    ]).toEqual([true, true, 500]);
    column.append(normalValues(600, 2, 3));
    await expect.poll(() => handle.current.toSVG()).not.toBe(before);
    expect((await handle.current.toCSV()).split('\n').length).toBeGreaterThan(2);
  },
);

test.each(ALL)(
  '%s draws an empty group, one value and equal values without complaint',
  async (name, Figure) => {
    const plot = await mountPlot(null);
    for (const values of [[], [3], [2, 2, 2], [NaN, NaN], [1e14, 1e14], [1, Infinity]]) {
      await plot.update(<Figure {...propsFor(name, values)} />);
      await nextFrame();
      expect([values, plot.texts('[role=alert]')]).toEqual([values, []]);
      expect(await plot.handle.current.toSVG()).not.toMatch(/[" ML]NaN|Infinity/);
    }
  },
);

test('data and functions that are written inline do not loop with an onDraw that sets state', async () => {
  const onDraw = vi.fn();
  function Page() {
    const [draws, setDraws] = useState(0);
    return (
      <Histogram
        data={{ a: [1, 2], b: [2, 3] }}
        bins={{ width: 1 }}
        onDraw={() => (onDraw(), setDraws(draws + 1))}
      >
        <Boxplot data={[[1, 2, 3]]} position={[1]} parts={{ caps: false }} />
        <ContourImage
          data={(x, y) => x * y}
          extent={{ x: [0, 1], y: [0, 1] }}
          levels={[0.5]}
          levelLabels={(z) => `${z}`}
        />
        <ContourImage data={[[1, 2]]} palette={['red', 'blue']} />
      </Histogram>
    );
  }
  render(<Page />);
  await pause(300);
  expect(onDraw).toHaveBeenCalled();
  onDraw.mockClear();
  await pause(300);
  expect(onDraw).not.toHaveBeenCalled();
});

const lognormal = normalValues(2000, 3).map((value) => 10 ** value);

test('on a log axis a density covers the decades of its data, and leaves nothing out', async () => {
  const plot = await mountPlot(<Density data={[0.001, 1, 1000]} />, { xAxis: { scale: 'log' } });
  expect(plot.texts('.graticule-note')).toEqual([]);
  expect(plot.scales.x.range[0]).toBeLessThan(0.001);
});

test.each(['smooth', 'steps'])(
  'on a log axis a %s violin of lognormal values is a bell',
  async (variant) => {
    const plot = await mountPlot(
      <Violin data={lognormal} position={5} violinWidth={8} variant={variant} {...solid} />,
      { yAxis: { scale: 'log' }, view: { x: [0, 10] } },
    );
    // Two deviations out, a bell is exp(−2) = 0.14 as wide.
    expect(colorsAt(plot, [8, 1], [7, 0.01], [7, 100])).toEqual([RED, NOTHING, NOTHING]);
  },
);

test('boxes at positions on a log axis are equally wide, and in view', async () => {
  const values = [1, 2, 3, 4, 5];
  const plot = await mountPlot(
    <Boxplot data={[values, values, values]} position={[1, 10, 100]} {...solid} />,
    { xAxis: { scale: 'log' } },
  );
  for (const position of [1, 10, 100]) {
    const aside = (decades) => [position * 10 ** decades, 2.5];
    expect(colorsAt(plot, aside(-0.27), aside(0.27), aside(0.36))).toEqual([RED, RED, NOTHING]);
  }
});

test('on a log axis a density of lognormal values is the lognormal density', async () => {
  const plot = await mountPlot(<Density data={lognormal} range={[0.1, 10]} at={3} />, {
    xAxis: { scale: 'log' },
  });
  const { x, Density: densities } = tableOf(plot);
  const exact = (at) =>
    Math.exp(-(Math.log10(at) ** 2) / 2) / (at * Math.LN10 * Math.sqrt(2 * Math.PI));
  expect(x).toEqual(near([0.1, 1, 10]));
  for (const [i, at] of x.entries())
    expect(Math.abs(densities[i] / exact(at) - 1)).toBeLessThan(0.15);
});

test('on log axes a 2-D density peaks at the median, and gives true coordinates', async () => {
  const y = normalValues(2000, 4).map((value) => 1e3 * 10 ** value);
  const log = { scale: 'log' };
  const plot = await mountPlot(<Density2D x={lognormal} y={y} palette="gray" />, {
    xAxis: log,
    yAxis: log,
  });
  expect(plot.texts('.graticule-note')).toEqual([]);
  expect(plot.colorAt(1, 1e3)[0]).toBeGreaterThan(200);
  expect(plot.colorAt(0.003, 1e3)[0]).toBeLessThan(30);
  const table = tableOf(plot);
  const peak = table.Density.indexOf(Math.max(...table.Density));
  expect([table.x[peak], table.y[peak]].map(Math.log10)).toEqual(near([0, 3], 0));
});

test('a 2-D histogram tells of the points that a log axis leaves out', async () => {
  const plot = await mountPlot(<Histogram2D x={[-1, 0, 1, 10]} y={[1, 2, 3, 4]} />, {
    xAxis: { scale: 'log' },
  });
  expect(plot.texts('.graticule-note')).toEqual(['2 values with x ≤ 0 not shown']);
});

test('a histogram of categories has one bin about each', async () => {
  const kinds = new Column([0, 2, 2, 1, 2], { categories: ['pion', 'kaon', 'muon'] });
  const plot = await mountPlot(<Histogram data={kinds} />);
  expect(tableOf(plot)).toEqual({ from: [-0.5, 0.5, 1.5], to: [0.5, 1.5, 2.5], Count: [1, 1, 3] });
});

test('the bins and quartiles of times are read out as times', async () => {
  const days = [1, 2, 3, 4, 5].map((day) => Date.UTC(2024, 0, day));
  const times = new Column(days, { kind: 'time' });
  const plot = await mountPlot(<Histogram data={times} bins={2} />);
  await act(['move', ...plot.placeOf(days[1], 1)]);
  expect(plot.readout()).toContain('to: 2024-01-03 00:00:00');
  await plot.update(<Boxplot data={times} position={1} />);
  await act(['move', ...plot.placeOf(1, days[2])]);
  expect(plot.readout()).toEqual(
    expect.arrayContaining(['box top: 2024-01-04 00:00:00', 'count: 5']),
  );
});
