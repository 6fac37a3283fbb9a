import { render } from '@testing-library/react';
import { createRef, useMemo } from 'react';
import { expect } from 'vitest';
import { commands } from 'vitest/browser';
import { Plot, useLayer } from '../index';

export { pause, renderAsAnApp } from '../../../hooks/src/testing/setup';

export const nextFrame = () =>
  new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

export const RED = [255, 0, 0, 255];
export const BLUE = [0, 0, 255, 255];
export const NOTHING = [0, 0, 0, 0];

/** Works the real mouse, keys or touch screen, and waits for the paint. */
export async function act(...steps) {
  await commands.pointer(...steps);
  await nextFrame();
}

export const drag = (from, to) => [['move', ...from], ['down'], ['move', ...to], ['up']];

export function expectView(plot, x, y) {
  const near = (range) => range.map((value) => expect.closeTo(value, 0.8));
  expect([plot.scales.x.range, plot.scales.y.range]).toEqual([near(x), near(y)]);
}

/** Notes what each paint is given. */
function Spy({ paints }) {
  useLayer(useMemo(() => ({ color: '#000', paint: (context) => paints.push(context) }), [paints]));
  return null;
}

/** Mounts a 600 × 300 plot under StrictMode, and waits for its first paint. */
export async function mountPlot(layers, props = {}, wrapper = undefined) {
  const paints = [];
  const handle = createRef();
  const tree = (children, more) => (
    <Plot ref={handle} width={600} height={300} {...props} {...more}>
      {children}
      <Spy paints={paints} />
    </Plot>
  );
  const { container, rerender, unmount } = render(tree(layers), { wrapper, reactStrictMode: true });
  await nextFrame();
  const root = container.querySelector('.graticule-plot');

  return {
    root,
    handle,
    paints,
    unmount,
    get scales() {
      return paints.at(-1);
    },
    async update(children, more) {
      rerender(tree(children, more));
      await nextFrame();
    },
    texts: (selector) => Array.from(root.querySelectorAll(selector), (node) => node.textContent),
    button: (name) => root.querySelector(`button[aria-label="${name}"]`),
    readout: () =>
      Array.from(root.querySelectorAll('.graticule-readout > *'), (node) => node.textContent),
    /** The greatest alpha within a pixel or so of a point of the data. */
    inkNear(x, y, reach = 1) {
      const { x: xScale, y: yScale } = paints.at(-1);
      const [left, top] = [xScale.toPixel(x), yScale.toPixel(y)].map(
        (pixel) => Math.floor(pixel) - reach,
      );
      const { data } = root
        .querySelector('canvas')
        .getContext('2d')
        .getImageData(left, top, 2 * reach + 1, 2 * reach + 1);
      return Math.max(...data.filter((_, i) => i % 4 === 3));
    },
    async svg() {
      return new DOMParser().parseFromString(await handle.current.toSVG(), 'image/svg+xml');
    },
    /** The canvas's red, green, blue and alpha at a point of the data. */
    colorAt(x, y) {
      const { x: xScale, y: yScale } = paints.at(-1);
      const context = root.querySelector('canvas').getContext('2d');
      return [
        ...context.getImageData(Math.floor(xScale.toPixel(x)), Math.floor(yScale.toPixel(y)), 1, 1)
          .data,
      ];
    },
    /** Where a point of the data is in the page. */
    placeOf(x, y) {
      const { left, top } = root.getBoundingClientRect();
      return [left + paints.at(-1).x.toPixel(x), top + paints.at(-1).y.toPixel(y)];
    },
  };
}
