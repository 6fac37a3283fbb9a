import type { JSHandle, Page } from 'playwright';
import { findClickHouse } from '../../../../scripts/lib/clickhouse.js';
import { startCluster } from '../../../../scripts/testing/clickhouse/cluster.ts';
import { withBrowser } from '../browser';
import { createArchive } from '../remote/archive';
import { type Source, ZOOMS } from '../remote/views';
import { startWire } from '../remote/wire';
import { printBytes, printMemory, printOverhead } from '../report';
import { heldByPage } from '../soak/heap';
import { median } from '../timing';

const MILLIONS = [10, 100];
const ROUNDS = 5;
const BYTES_LIMIT = 200_000;
const TIME_LIMIT = 1.5;
const MEMORY_LIMIT = 1.05;
const VIEWS = [{ name: 'overview', range: undefined }, ...ZOOMS];

type RemotePlot = InstanceType<Window['RemotePlot']>;

/** Milliseconds, for each of `VIEWS`. */
interface Round {
  ours: number[];
  bare: number[];
  bareExtent: number;
}

function openPlot(page: Page, source: Source): Promise<JSHandle<RemotePlot>> {
  return page.evaluateHandle((given) => window.RemotePlot.open(given), source);
}

/** The relay would add to the times, so this round is not timed. It warms the page up. */
async function weigh(page: Page, source: Source): Promise<{ moved: number[]; held: number }> {
  const wire = await startWire(source.url);
  try {
    const plot = await openPlot(page, { ...source, url: wire.url });
    const moved: number[] = [];
    for (const { range } of VIEWS) {
      await plot.evaluate((opened, shown) => opened.timeView(shown), range);
      moved.push(wire.takeBytes());
    }
    const held = await heldByPage(page);
    await plot.evaluate((opened) => opened.close());
    return { moved, held };
  } finally {
    wire.stop();
  }
}

/** Each view and its bare query follow one another, so that both meet the same load. */
async function timeRound(page: Page, source: Source): Promise<Round> {
  const plot = await openPlot(page, source);
  const bareExtent = await plot.evaluate((opened) => opened.timeBareExtent());
  const round: Round = { ours: [], bare: [], bareExtent };
  for (const { range } of VIEWS) {
    round.ours.push(await plot.evaluate((opened, shown) => opened.timeView(shown), range));
    round.bare.push(await plot.evaluate((opened) => opened.timeBareView()));
  }
  await plot.evaluate((opened) => opened.close());
  return round;
}

function printTimes(title: string, rounds: readonly Round[]): void {
  VIEWS.forEach(({ name, range }, view) => {
    const work = `${title}: ${name}`;
    const ourMs = median(rounds.map(({ ours }) => ours[view]));
    const bareMs = median(rounds.map(({ bare }) => bare[view]));
    printOverhead(work, 'bare SQL', bareMs, ourMs, TIME_LIMIT);
    if (range) return;
    const withExtentMs = median(rounds.map(({ bare, bareExtent }) => bare[view] + bareExtent));
    printOverhead(work, 'bare SQL and extent', withExtentMs, ourMs, TIME_LIMIT);
  });
}

/** Prints one table's bytes and times, and returns the memory of its tab. */
async function measure(page: Page, source: Source, title: string): Promise<number> {
  const { moved, held } = await weigh(page, source);
  VIEWS.forEach(({ name }, view) => printBytes(`${title}: ${name}`, moved[view], BYTES_LIMIT));
  const rounds: Round[] = [];
  while (rounds.length < ROUNDS) rounds.push(await timeRound(page, source));
  printTimes(title, rounds);
  return held;
}

export async function remote(): Promise<void> {
  if (!findClickHouse()) {
    console.log('Remote: not measured. Install ClickHouse, as with apt install clickhouse-server.');
    return;
  }
  const cluster = await startCluster();
  try {
    await withBrowser(async (openPage) => {
      const held: number[] = [];
      for (const millions of MILLIONS) {
        const source = { url: cluster.url, table: await createArchive(cluster, millions * 1e6) };
        const page = await openPage();
        held.push(await measure(page, source, `Remote, ${millions} million`));
        await page.close();
      }
      const work = `Remote: the tab at ${MILLIONS[1]} million, over ${MILLIONS[0]} million`;
      printMemory(work, held[1], held[0], MEMORY_LIMIT, 3);
    }, 'remote/page.tsx');
  } finally {
    await cluster.stop();
  }
}
