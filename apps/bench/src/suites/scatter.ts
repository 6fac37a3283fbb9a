import type { Page } from 'playwright';
import { withBrowser } from '../browser';
import type { ScatterTimes } from '../page/scatter';
import { installed, printRatio } from '../report';
import { median } from '../timing';

const ROUNDS = 3;

/** The medians over fresh pages, each warmed up on fewer points. */
async function measure(
  openPage: () => Promise<Page>,
  name: 'graticule' | 'echarts',
): Promise<ScatterTimes> {
  const results: ScatterTimes[] = [];
  for (let round = 0; round < ROUNDS; round++) {
    const page = await openPage();
    const run = (length: number, verifies: boolean): Promise<ScatterTimes> =>
      page.evaluate((given) => window.timeScatter(...given), [name, length, verifies] as const);
    await run(50_000, true);
    results.push(await run(1_000_000, false));
    await page.close();
  }
  const middle = (part: keyof ScatterTimes): number => median(results.map((times) => times[part]));
  return { firstDraw: middle('firstDraw'), zoom: middle('zoom'), hover: middle('hover') };
}

export async function scatter(): Promise<void> {
  await withBrowser(async (openPage) => {
    const ours = await measure(openPage, 'graticule');
    const theirs = await measure(openPage, 'echarts');
    const peer = installed('ECharts', 'echarts');
    printRatio('Scatter, 1 million: first draw', peer, theirs.firstDraw, ours.firstDraw, 5);
    printRatio('Scatter, 1 million: zoom step', peer, theirs.zoom, ours.zoom, 10);
    printRatio('Scatter, 1 million: hover', 'its own zoom step', ours.zoom, ours.hover, 10);
  });
}
