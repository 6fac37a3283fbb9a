import { Column } from '@graticule/core';
import { useMemo } from 'react';
import { expect, test } from 'vitest';
import { ErrorBars, Line, Points, useLayer } from '../index';
import { mountPlot, renderAsAnApp } from '../testing/mount';

renderAsAnApp();

const parse = (svg) => new DOMParser().parseFromString(svg, 'image/svg+xml');

function EveryPrimitive() {
  const paint = ({ painter }) => {
    painter.polygon([100, 50, 200, 50, 150, 150], { color: '#0a0', opacity: 0.5 });
    painter.rectangles([220, 60, 40, 80], { color: 'purple' });
    painter.polyline([300, 60, 400, 160, NaN, NaN, 400, 60, 450, 90], { color: 'red', width: 6 });
    painter.markers([480, 100, 520, 140], { color: 'blue', size: 24 });
    painter.rectangles([100, 170, 60, 50], { color: 'black', hatch: 'cross' });
    painter.polyline([180, 180, 260, 220], { color: 'black', width: 4, dash: 'dash-dot' });
    painter.markers([380, 200], { color: 'black', size: 24, shape: 'star', fill: 'red' });
    painter.markers([430, 200], { color: 'black', size: 24, shape: 'asterisk', strokeWidth: 3 });
    const data = Uint8ClampedArray.of(255, 0, 0, 255, 0, 0, 255, 255);
    painter.image({ width: 2, height: 1, data }, { left: 480, top: 180, width: 60, height: 40 });
    painter.text('WWWW', 300, 220, { color: 'black', anchor: 'middle' });
  };
  useLayer(useMemo(() => ({ paint }), []));
  return null;
}

function pixelsOf(image) {
  const context = new OffscreenCanvas(600, 300).getContext('2d');
  context.fillStyle = 'white';
  context.fillRect(0, 0, 600, 300);
  context.drawImage(image, 0, 0);
  return context.getImageData(80, 30, 480, 210).data;
}

test('both painters give the same picture', async () => {
  const plot = await mountPlot(<EveryPrimitive />);
  const screen = pixelsOf(plot.root.querySelector('canvas'));
  const exported = pixelsOf(await createImageBitmap(await plot.handle.current.toPNG({ scale: 1 })));
  const inked = screen.filter((value) => value < 200).length;
  const different = screen.filter((value, i) => Math.abs(value - exported[i]) > 100).length;
  expect(inked).toBeGreaterThan(10_000);
  expect(different).toBeLessThan(inked / 100);
});

test('the SVG stands alone, and keeps markup in a label as text', async () => {
  const label = '<img src=x onerror="f()"> & =1+1';
  const plot = await mountPlot(<Points y={[1, 2, 3]} label={label} />, {
    legend: true,
    grid: true,
    title: label,
  });
  const svg = await plot.handle.current.toSVG();
  const document = parse(svg);
  expect(document.querySelector('parsererror, img')).toBeNull();
  expect(plot.root.querySelector('img')).toBeNull();
  expect(
    Array.from(document.querySelectorAll('text')).filter((text) => text.textContent === label),
  ).toHaveLength(2);
  expect(document.querySelectorAll('circle')).toHaveLength(4);
  expect(svg).not.toMatch(/var\(|currentColor|color\(srgb/);
});

test('a dark plot exports with its background', async () => {
  const wrapper = ({ children }) => (
    <div style={{ background: '#123', color: '#fff' }}>{children}</div>
  );
  const plot = await mountPlot(<Line y={[1, 2]} />, {}, wrapper);
  const { documentElement } = parse(await plot.handle.current.toSVG());
  expect(documentElement.getAttribute('fill')).toBe('rgb(255, 255, 255)');
  expect(documentElement.firstChild.getAttribute('fill')).toBe('rgb(17, 34, 51)');
});

test('two million samples export at the size of the picture', async () => {
  const y = new Float64Array(2e6).map((_, i) => Math.sin(i * i));
  const plot = await mountPlot(<Line y={y} />);
  expect((await plot.handle.current.toSVG()).length).toBeLessThan(100_000);
});

test('keeps TeX as text, with its scripts', async () => {
  const plot = await mountPlot(<Line y={[1, 2]} label="$\alpha_0$" />, { legend: true });
  const spans = (await plot.svg()).querySelectorAll('tspan');
  expect(
    Array.from(spans, (span) => [span.textContent, Number(span.getAttribute('dy')) > 0]),
  ).toEqual([
    ['α', false],
    ['0', true],
  ]);
});

test('a PNG has the size that its scale asks for', async () => {
  const plot = await mountPlot(<Line y={[1, 2]} />);
  const { width, height } = await createImageBitmap(await plot.handle.current.toPNG({ scale: 3 }));
  expect([width, height]).toEqual([1800, 900]);
});

test('the CSV has the rows in view, each column once, and no live formula', async () => {
  const x = new Column([0, 1, 2, 3], { name: 't', unit: 's' });
  const y = [5, 6.125, 7, 8];
  const plot = await mountPlot(
    <>
      <Line x={x} y={y} label="=1+1" />
      <ErrorBars x={x} y={y} label="=1+1" yError={0.5} />
      <Line x={x} y={[1, 1, 1, 1]} hidden />
    </>,
    { view: { x: [0.5, 2.5] } },
  );
  expect(await plot.handle.current.toCSV()).toBe("t [s],'=1+1,y error\n1,6.125,0.5\n2,7,0.5\n");
});

test('an export says what a log axis left out, as the screen does', async () => {
  const plot = await mountPlot(<Line y={[0, 1, 10]} />, { yAxis: { scale: 'log' } });
  expect((await plot.svg()).documentElement.textContent).toContain('1 value with y ≤ 0 not shown');
});
