import type { Page } from 'playwright';
import { withBrowser } from '../browser';
import { printCount, printMemory, printRatio } from '../report';
import { heldByPage } from '../soak/heap';
import { CHANNELS, FREQUENCY, pulsesIn, SAMPLE_RATE, SEGMENT_LENGTH } from '../soak/signals';

const MINUTE = 60 * SAMPLE_RATE;
const ROWS_BETWEEN_READINGS = MINUTE / 2;
const HEAP_LIMIT = 1.05;

type Tally = ReturnType<InstanceType<Window['Soak']>['tally']>;

/** The heap is read at the end of the first minute, and from then on. */
async function run(page: Page, rowCount: number): Promise<{ tally: Tally; heaps: number[] }> {
  const soak = await page.evaluateHandle((rows) => new window.Soak(rows), rowCount);
  const heaps: number[] = [];
  for (let row = 0; row < rowCount;) {
    row = Math.min(rowCount, Math.max(MINUTE, row + ROWS_BETWEEN_READINGS));
    await soak.evaluate((running, rows) => running.runUpTo(rows), row);
    heaps.push(await heldByPage(page));
  }
  return { tally: await soak.evaluate((running) => running.tally()), heaps };
}

/** The figures mean nothing unless the work was done. */
function checkWork({ fitFrequency = NaN, peakFrequency, workerJobs, draws }: Tally): void {
  if (!(Math.abs(fitFrequency - FREQUENCY) < 1e-3))
    throw new Error(`The fit finds ${fitFrequency} Hz, and the sine has ${FREQUENCY} Hz.`);
  if (!(Math.abs(peakFrequency - FREQUENCY) < SAMPLE_RATE / SEGMENT_LENGTH))
    throw new Error(`The spectrum peaks at ${peakFrequency} Hz, and the sine has ${FREQUENCY} Hz.`);
  if (workerJobs === 0) throw new Error('No job ran in a worker.');
  if (draws === 0) throw new Error('No plot was drawn.');
}

export async function soak(minutes: number): Promise<void> {
  const rowCount = Math.round(minutes * MINUTE);
  await withBrowser(async (openPage) => {
    const page = await openPage();
    const errors: Error[] = [];
    page.on('pageerror', (error) => errors.push(error));
    const { tally, heaps } = await run(page, rowCount);
    if (errors.length > 0) throw errors[0];
    checkWork(tally);

    const pulses = pulsesIn(rowCount);
    printCount('Soak: samples with their right values', tally.rightSamples, CHANNELS * rowCount);
    printCount("Soak: the equation's rows, likewise", tally.rightEquationRows, rowCount);
    printCount('Soak: events', tally.events, pulses);
    printCount('Soak: events with their right rows', tally.rightEvents, pulses);
    const [first, ...later] = heaps;
    printMemory(
      'Soak: largest heap, over that at one minute',
      Math.max(...later),
      first,
      HEAP_LIMIT,
      3,
    );
    printRatio(
      'Soak: longest hold of the main thread',
      'its fit, inline',
      tally.fitMs,
      tally.longestHoldMs,
      1,
    );

    const megabytes = heaps.map((bytes) => (bytes / 1e6).toFixed(2));
    console.log(
      `\n${minutes} minutes, ${tally.workerJobs} jobs in the worker, ${tally.draws} plots drawn.`,
    );
    console.log(
      `The heap in MB, each half minute from the first minute on: ${megabytes.join(' ')}`,
    );
  }, 'soak/page.tsx');
}
