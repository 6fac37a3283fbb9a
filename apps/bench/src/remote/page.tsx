import { Plot, type PlotHandle, RemoteLine } from '@graticule/components';
import { openClickHouse, type RemoteTable } from '@graticule/core';
import { QueryClient, QueryClientProvider } from '@tanstack/react-query';
import { createRef } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { HEIGHT, WIDTH } from '../page/contestant';
import { checkAgreement, type Picture } from './agreement';
import { timeBareExtent, timeBareView } from './bare-sql';
import type { Range, Source } from './views';

/** A reader's pause between views, which outlasts the line's pacing of its requests in a drag. */
const PAUSE_MS = 150;

/** One plot of a remote table, with a tile cache that is empty at first. */
class RemotePlot {
  readonly #source: Source;
  readonly #table: RemoteTable;
  readonly #client = new QueryClient();
  readonly #host = document.body.appendChild(document.createElement('div'));
  readonly #root = createRoot(this.#host);
  readonly #plot = createRef<PlotHandle>();
  #picture: Picture | undefined;

  static async open(source: Source): Promise<RemotePlot> {
    return new RemotePlot(source, await openClickHouse({ ...source, x: 't' }));
  }

  constructor(source: Source, table: RemoteTable) {
    this.#source = source;
    this.#table = table;
  }

  /** The time from rendering to `onDraw`. With no range, the plot shows the whole table. */
  async timeView(range?: Range): Promise<number> {
    await new Promise((resolve) => setTimeout(resolve, PAUSE_MS));
    const start = performance.now();
    await this.#draw(range);
    const ms = performance.now() - start;
    this.#picture = this.#takePicture();
    return ms;
  }

  /** The time of the bare query for the last view, once the two are seen to agree. */
  async timeBareView(): Promise<number> {
    const picture = this.#picture;
    if (!picture) throw new Error('Call timeView first.');
    const { ms, outline } = await timeBareView(this.#source, picture.range, picture.pixels);
    checkAgreement(picture, outline);
    return ms;
  }

  timeBareExtent(): Promise<number> {
    return timeBareExtent(this.#source);
  }

  close(): void {
    this.#root.unmount();
    this.#host.remove();
    this.#client.clear();
  }

  #draw(range: Range | undefined): Promise<void> {
    return new Promise((resolve, reject) => {
      const view = range ? { x: range } : {};
      const element = (
        <QueryClientProvider client={this.#client}>
          <Plot
            ref={this.#plot}
            width={WIDTH}
            height={HEIGHT}
            grid
            view={view}
            onDraw={resolve}
            onError={reject}
          >
            <RemoteLine table={this.#table} y="y" strokeWidth={1} />
          </Plot>
        </QueryClientProvider>
      );
      flushSync(() => this.#root.render(element));
    });
  }

  #takePicture(): Picture {
    const plot = this.#plot.current;
    const range = plot?.view().x;
    if (!plot || !range) throw new Error('The plot has no view.');
    const [left, right] = range.map((x) => plot.toPixel({ x, y: 0 }).x);
    const [x, y] = plot.layers()[0].data();
    return { range, pixels: Math.round(right - left), x: x.values.slice(), y: y.values.slice() };
  }
}

declare global {
  interface Window {
    RemotePlot: typeof RemotePlot;
  }
}

window.RemotePlot = RemotePlot;
