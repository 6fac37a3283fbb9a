import { medianOverPages, withBrowser } from '../browser';
import type { ScatterTimes } from '../page/scatter';
import { installed, printRatio } from '../report';

const WARM_UP_LENGTH = 50_000;

export async function scatter(): Promise<void> {
  await withBrowser(async (openPage) => {
    const measure = (name: 'graticule' | 'echarts'): Promise<ScatterTimes> =>
      medianOverPages(openPage, 3, (page, isWarmUp) =>
        page.evaluate((given) => window.timeScatter(...given), [
          name,
          isWarmUp ? WARM_UP_LENGTH : 1_000_000,
          isWarmUp,
        ] as const),
      );
    const ours = await measure('graticule');
    const theirs = await measure('echarts');
    const peer = installed('ECharts', 'echarts');
    printRatio('Scatter, 1 million: first draw', peer, theirs.firstDraw, ours.firstDraw, 5);
    printRatio('Scatter, 1 million: zoom step', peer, theirs.zoom, ours.zoom, 10);
    printRatio('Scatter, 1 million: hover', 'its own zoom step', ours.zoom, ours.hover, 10);
  });
}
