import { ContourImage, type View } from '@graticule/components';
import Plotly from 'plotly.js-dist-min';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { makeNoise } from '../signal';
import { median } from '../timing';
import { type Contestant, HEIGHT, WIDTH } from './contestant';
import { timeChange } from './frames';

export interface ImageTimes {
  firstDraw: number;
  zoom: number;
}

const ZOOM_STEPS = 10;

function graticule(host: HTMLElement, values: Float64Array, side: number): Contestant {
  const root = createRoot(host);
  const grid = { values, width: side, height: side };
  function render(view: View): void {
    flushSync(() =>
      root.render(<ContourImage data={grid} width={WIDTH} height={HEIGHT} view={view} />),
    );
  }
  return { draw: () => render({}), zoom: (min, max) => render({ x: [min, max], y: [min, max] }) };
}

function plotly(host: HTMLElement, values: Float64Array, side: number): Contestant {
  const z = Array.from({ length: side }, (_, row) => values.subarray(row * side, (row + 1) * side));
  return {
    draw: () =>
      Plotly.newPlot(host, [{ type: 'heatmap', colorscale: 'Viridis', z }], {
        width: WIDTH,
        height: HEIGHT,
      }),
    zoom: (min, max) =>
      Plotly.relayout(host, { 'xaxis.range': [min, max], 'yaxis.range': [min, max] }),
  };
}

/** A ripple under noise, on a square of that `side`. */
export async function timeImage(
  name: 'graticule' | 'plotly',
  side: number,
  verifies: boolean,
): Promise<ImageTimes> {
  const values = makeNoise(side * side).map(
    (noise, i) => 0.2 * noise + Math.sin((20 * Math.hypot(i % side, i / side)) / side),
  );
  const host = document.createElement('div');
  document.body.replaceChildren(host);
  const contestant = { graticule, plotly }[name](host, values, side);
  const firstDraw = await timeChange(host, () => contestant.draw(), verifies);
  const zooms: number[] = [];
  for (let step = 1; step <= ZOOM_STEPS; step++) {
    const halfSpan = (side / 2) * 0.9 ** step;
    zooms.push(
      await timeChange(
        host,
        () => contestant.zoom(side / 2 - halfSpan, side / 2 + halfSpan),
        verifies,
      ),
    );
  }
  return { firstDraw, zoom: median(zooms) };
}
