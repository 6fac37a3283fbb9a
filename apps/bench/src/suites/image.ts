import { medianOverPages, withBrowser } from '../browser';
import type { ImageTimes } from '../page/image';
import { installed, printGrowth, printRatio } from '../report';

const WARM_UP_SIDE = 300;

export async function image(): Promise<void> {
  await withBrowser(async (openPage) => {
    const measure = (
      name: 'graticule' | 'plotly',
      side: number,
      rounds: number,
    ): Promise<ImageTimes> =>
      medianOverPages(openPage, rounds, (page, isWarmUp) =>
        page.evaluate((given) => window.timeImage(...given), [
          name,
          isWarmUp ? WARM_UP_SIDE : side,
          isWarmUp,
        ] as const),
      );
    const ours = await measure('graticule', 2000, 3);
    const theirs = await measure('plotly', 2000, 1);
    const peer = installed('Plotly', 'plotly.js-dist-min');
    printRatio('Image, 2000 × 2000: first draw', peer, theirs.firstDraw, ours.firstDraw, 3);
    printRatio('Image, 2000 × 2000: zoom step', peer, theirs.zoom, ours.zoom);
    const larger = await measure('graticule', 6000, 1);
    printGrowth(
      'Zoom step at 6000 × 6000, over 2000 × 2000',
      ours.zoom,
      larger.zoom,
      'about 1×, not 9×',
    );
  });
}
