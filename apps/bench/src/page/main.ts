import { timeChange as timeVerified } from './frames';
import { makeSignal } from '../signal';
import { median } from '../timing';
import type { ContestantName, LineTimes } from './contestant';
import { graticule } from './graticule';
import { timeImage } from './image';
import { echarts, plotly, uplot } from './peers';
import { timeScatter } from './scatter';

declare global {
  interface Window {
    timeLine(name: ContestantName, length: number, verifies?: boolean): Promise<LineTimes>;
    timeImage: typeof timeImage;
    timeScatter: typeof timeScatter;
  }
}

const CONTESTANTS = { graticule, uplot, echarts, plotly };
const ZOOM_STEPS = 10;
const ZOOM_ROUNDS = 3;
const ZOOM_FACTOR = 0.9;
const APPENDS = 20;
const APPENDED = 1000;

async function timeLine(
  name: ContestantName,
  length: number,
  verifies?: boolean,
): Promise<LineTimes> {
  const y = makeSignal(length + APPENDS * APPENDED);
  const x = y.map((_, index) => index / 1000);
  const host = document.createElement('div');
  document.body.replaceChildren(host);
  const contestant = CONTESTANTS[name](host, { x, y, length });

  const timeChange = (action: () => unknown): Promise<number> =>
    timeVerified(host, action, verifies);

  const firstDraw = await timeChange(() => contestant.draw());
  const appends: number[] = [];
  for (let step = 1; contestant.growTo && step <= APPENDS; step++) {
    appends.push(await timeChange(() => contestant.growTo?.(length + step * APPENDED)));
  }
  const middle = x[length - 1] / 2;
  const zooms: number[] = [];
  for (let step = 0; step < ZOOM_STEPS * ZOOM_ROUNDS; step++) {
    const halfSpan = middle * ZOOM_FACTOR ** (1 + (step % ZOOM_STEPS));
    zooms.push(await timeChange(() => contestant.zoom(middle - halfSpan, middle + halfSpan)));
  }
  return { firstDraw, zoom: median(zooms), append: median(appends) };
}

window.timeLine = timeLine;
window.timeImage = timeImage;
window.timeScatter = timeScatter;
