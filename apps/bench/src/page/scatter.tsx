import { Plot, Points, type View } from '@graticule/components';
import { init } from 'echarts';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { makeNoise } from '../signal';
import { median } from '../timing';
import { type Contestant, HEIGHT, WIDTH } from './contestant';
import { timeChange } from './frames';

export interface ScatterTimes {
  firstDraw: number;
  zoom: number;
  /** The mean over a sweep of the pointer. Only Graticule's is taken. */
  hover: number;
}

/** Below 4 pixels ECharts takes its quickest way, and draws squares. */
const SIZE = 3;
const ZOOM_STEPS = 10;
const HOVERS = 100;

function graticule(host: HTMLElement, x: Float64Array, y: Float64Array): Contestant {
  const root = createRoot(host);
  function render(view: View): void {
    flushSync(() =>
      root.render(
        <Plot width={WIDTH} height={HEIGHT} grid view={view}>
          <Points x={x} y={y} size={SIZE} />
        </Plot>,
      ),
    );
  }
  return { draw: () => render({}), zoom: (min, max) => render({ x: [min, max] }) };
}

function echarts(host: HTMLElement, x: Float64Array, y: Float64Array): Contestant {
  const chart = init(host, null, { width: WIDTH, height: HEIGHT });
  const data = new Float64Array(2 * x.length).map((_, i) => (i % 2 === 0 ? x : y)[i >> 1]);
  // Without progressive rendering, so that the picture is whole when the call returns.
  const series = {
    type: 'scatter',
    large: true,
    progressive: 0,
    symbolSize: SIZE,
    dimensions: ['x', 'y'],
    data,
  };
  return {
    draw() {
      const axes = { xAxis: { type: 'value' }, yAxis: { type: 'value' } };
      chart.setOption({
        animation: false,
        ...axes,
        dataZoom: [{ type: 'inside' }],
        series: [series],
      });
    },
    zoom(startValue, endValue) {
      chart.dispatchAction({ type: 'dataZoom', startValue, endValue });
      chart.getZr().flush();
    },
  };
}

/** Each move with the render and layout of its crosshair. */
async function timeHover(host: HTMLElement): Promise<number> {
  const plot = host.querySelector('.graticule-plot');
  if (!plot) return NaN;
  const { left, top } = plot.getBoundingClientRect();
  const readouts = new Set<string | undefined>();
  const sweep = (): void => {
    for (let step = 0; step < HOVERS; step++) {
      const place = { clientX: left + 300 + 6 * step, clientY: top + 100 + 3 * step };
      flushSync(() => plot.dispatchEvent(new PointerEvent('pointermove', place)));
      plot.getBoundingClientRect();
      readouts.add(plot.querySelector('.graticule-mark + *')?.textContent);
    }
  };
  const ms = await timeChange(host, sweep);
  if (readouts.size < HOVERS / 2)
    throw new Error('The crosshair found no points while it was timed.');
  return ms / HOVERS;
}

export async function timeScatter(
  name: 'graticule' | 'echarts',
  length: number,
  verifies: boolean,
): Promise<ScatterTimes> {
  const host = document.createElement('div');
  document.body.replaceChildren(host);
  const contestant = { graticule, echarts }[name](
    host,
    makeNoise(length, 11),
    makeNoise(length, 7777),
  );
  const firstDraw = await timeChange(host, () => contestant.draw(), verifies);
  const hover = await timeHover(host);
  const zooms: number[] = [];
  for (let step = 1; step <= ZOOM_STEPS; step++) {
    const halfSpan = 4 * 0.9 ** step;
    zooms.push(await timeChange(host, () => contestant.zoom(-halfSpan, halfSpan), verifies));
  }
  return { firstDraw, zoom: median(zooms), hover };
}
