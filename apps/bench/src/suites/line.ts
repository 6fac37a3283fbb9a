import type { Page } from 'playwright';
import { medianOverPages, withBrowser } from '../browser';
import type { ContestantName, LineTimes } from '../page/contestant';
import { installed, printRatio } from '../report';

const WARM_UP_LENGTH = 100_000;

function measure(
  openPage: () => Promise<Page>,
  name: ContestantName,
  length: number,
  rounds: number,
): Promise<LineTimes> {
  return medianOverPages(openPage, rounds, (page, isWarmUp) =>
    page.evaluate((given) => window.timeLine(...given), [
      name,
      isWarmUp ? WARM_UP_LENGTH : length,
      isWarmUp,
    ] as const),
  );
}

export async function line(): Promise<void> {
  await withBrowser(async (openPage) => {
    const uplotName = installed('uPlot', 'uplot');
    const ours = await measure(openPage, 'graticule', 10_000_000, 3);
    const uplot = await measure(openPage, 'uplot', 10_000_000, 3);
    printRatio('Line, 10 million: first draw', uplotName, uplot.firstDraw, ours.firstDraw, 1);
    printRatio('Line, 10 million: zoom step', uplotName, uplot.zoom, ours.zoom, 10);
    printRatio(
      'Line, 10 million: append 1,000 and redraw',
      uplotName,
      uplot.append,
      ours.append,
      10,
    );

    const work = 'Line, 1 million: zoom step';
    const zoomOf = async (name: ContestantName, rounds: number): Promise<number> =>
      (await measure(openPage, name, 1_000_000, rounds)).zoom;
    const ourZoom = await zoomOf('graticule', 3);
    printRatio(work, uplotName, await zoomOf('uplot', 3), ourZoom, 2);
    printRatio(work, installed('ECharts', 'echarts'), await zoomOf('echarts', 1), ourZoom);
    printRatio(work, installed('Plotly', 'plotly.js-dist-min'), await zoomOf('plotly', 1), ourZoom);
  });
}
