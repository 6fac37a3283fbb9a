import { init } from 'echarts';
import Plotly from 'plotly.js-dist-min';
import uPlot from 'uplot';
import 'uplot/dist/uPlot.min.css';
import { type Contestant, HEIGHT, type LineData, WIDTH } from './contestant';

export function uplot(host: HTMLElement, { x, y, length }: LineData): Contestant {
  let plot: uPlot;
  let followsY = true;
  const options: uPlot.Options = {
    width: WIDTH,
    height: HEIGHT,
    legend: { show: false },
    // Graticule keeps y as it is in a zoom of x, so uPlot is spared its scan for the y range.
    scales: { x: { time: false }, y: { auto: () => followsY } },
    series: [{}, { stroke: '#0072b2', width: 1 }],
  };
  return {
    draw: () => (plot = new uPlot(options, [x.subarray(0, length), y.subarray(0, length)], host)),
    zoom(min, max) {
      followsY = false;
      plot.setScale('x', { min, max });
    },
    growTo(end) {
      followsY = true;
      plot.setData([x.subarray(0, end), y.subarray(0, end)]);
    },
  };
}

export function echarts(host: HTMLElement, { x, y, length }: LineData): Contestant {
  const chart = init(host, null, { width: WIDTH, height: HEIGHT });
  return {
    draw() {
      chart.setOption({
        animation: false,
        dataset: { source: { x: x.subarray(0, length), y: y.subarray(0, length) } },
        xAxis: { type: 'value' },
        yAxis: { type: 'value' },
        dataZoom: [{ type: 'inside' }],
        series: [{ type: 'line', showSymbol: false, sampling: 'minmax', lineStyle: { width: 1 } }],
      });
    },
    zoom(startValue, endValue) {
      chart.dispatchAction({ type: 'dataZoom', startValue, endValue });
      chart.getZr().flush();
    },
  };
}

export function plotly(host: HTMLElement, { x, y, length }: LineData): Contestant {
  const trace = {
    type: 'scatter',
    mode: 'lines',
    x: x.subarray(0, length),
    y: y.subarray(0, length),
    line: { width: 1 },
  };
  return {
    draw: () => Plotly.newPlot(host, [trace], { width: WIDTH, height: HEIGHT }),
    zoom: (min, max) => Plotly.relayout(host, { 'xaxis.range': [min, max] }),
  };
}
