import { render } from '@testing-library/react';
import { createRef, useMemo } from 'react';
import { Plot, useLayer } from '../index';

export { pause, renderAsAnApp } from '../../../hooks/src/testing/setup';

export const nextFrame = () =>
  new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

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
