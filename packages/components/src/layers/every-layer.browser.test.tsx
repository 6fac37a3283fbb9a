import { Column } from '@graticule/core';
import { expect, test } from 'vitest';
import {
  Band,
  Bars,
  Boxplot,
  Density,
  Density2D,
  ErrorBars,
  GroupMeans,
  Histogram,
  Histogram2D,
  Impulses,
  Line,
  PointLabels,
  Points,
  Rug,
  Violin,
} from '../index';
import { normalValues } from '../stories/sample-data';
import { mountPlot, nextFrame, RED, renderAsAnApp } from '../testing/mount';

renderAsAnApp();

const LAYERS = Object.entries({
  Line: (x, y) => <Line x={x} y={y} />,
  Points: (x, y) => <Points x={x} y={y} colorBy={y} sizeBy={x} />,
  Bars: (x, y) => [0, 1].map((key) => <Bars key={key} x={x} y={y} stack="both" />),
  Impulses: (x, y) => <Impulses x={x} y={y} />,
  Band: (x, y) => <Band x={x} y={y} yError={1} />,
  ErrorBars: (x, y) => <ErrorBars x={x} y={y} xError={0.2} yError={y} />,
  PointLabels: (x, y) => <PointLabels x={x} y={y} />,
  Histogram: (x, y) => <Histogram data={[x, y]} stacked errors />,
  Boxplot: (x, y) => <Boxplot data={{ x, y }} notch />,
  Violin: (x, y) => <Violin data={{ x, y }} />,
  Density: (x, y) => <Density data={y} filled />,
  Rug: (x, y) => <Rug data={y} />,
  GroupMeans: (x, y) => <GroupMeans x={x} y={y} />,
  Histogram2D: (x, y) => <Histogram2D x={x} y={y} />,
  Density2D: (x, y) => <Density2D x={x} y={y} levels={3} />,
});

const LOG = { xAxis: { scale: 'log', reversed: true }, yAxis: { scale: 'log' } };

test.each(LAYERS)(
  '%s, after its window has rolled and its axes changed, is as if drawn anew',
  async (_, layer) => {
    const times = Array.from({ length: 90 }, (_, row) => row + 1);
    const values = normalValues(90, 5, 4);
    const [x, y] = [times, values].map((all) => new Column(all.slice(0, 30), { maxLength: 40 }));
    const live = await mountPlot(layer(x, y));
    for (const from of [30, 60]) {
      y.append(values.slice(from, from + 30));
      await nextFrame();
      x.append(times.slice(from, from + 30));
      await nextFrame();
    }
    await live.update(layer(x, y), LOG);

    const fresh = await mountPlot(
      layer(new Column(times.slice(50)), new Column(values.slice(50))),
      LOG,
    );
    expect(live.texts('.graticule-error')).toEqual([]);
    expect(await live.handle.current.toSVG()).toBe(await fresh.handle.current.toSVG());
  },
);

const EXTREMES = {
  denormals: [5e-324, 1e-323, 2e-323],
  'one ulp': [1, 1 + 2 ** -52, 1],
  'huge values': [-1e150, 0, 1e150],
  infinities: [-Infinity, 1, Infinity],
};

test.each(LAYERS)(
  '%s takes extreme values without an error or a broken shape',
  async (_, layer) => {
    const plot = await mountPlot(null);
    const faults = [];
    for (const [name, values] of Object.entries(EXTREMES)) {
      for (const axes of [{}, LOG]) {
        await plot.update(layer(values, values), axes);
        const broken =
          (await plot.handle.current.toSVG())
            .replace(/href=".*?"/, '')
            .match(/.{20}(NaN|Infinity)/) ?? [];
        faults.push(
          ...[...plot.texts('.graticule-error'), ...broken].map((fault) => `${name}: ${fault}`),
        );
      }
    }
    expect(faults).toEqual([]);
  },
);

test.each(LAYERS)('%s over a span that overflows leaves another layer drawn', async (_, layer) => {
  const values = [-1.7e308, 0, 1.7e308];
  const plot = await mountPlot(
    <>
      {layer(values, values)}
      <Points x={[3]} y={[7]} color="red" />
    </>,
    { view: { x: [0, 10], y: [0, 10] } },
  );
  expect(plot.colorAt(3, 7)).toEqual(RED);
});

test.each(LAYERS)('%s draws a span that overflows, or says why it cannot', async (name, layer) => {
  const values = [-1e308, 0, 1e308];
  const plot = await mountPlot(layer(values, values));
  const refusals = ['Density', 'Density2D', 'Violin'].includes(name)
    ? [expect.stringContaining('variance overflows')]
    : [];
  expect(plot.texts('.graticule-error')).toEqual(refusals);
  await plot.update(layer(values, values), LOG);
  expect(plot.texts('.graticule-error').join()).not.toContain('Infinity');
});
