import type { Tile, TileContent } from './tiles';

type ReadRun = (tiles: Tile[], signal: AbortSignal) => Promise<TileContent[]>;

interface Order {
  tile: Tile;
  signal: AbortSignal;
  deliver: (content: Promise<TileContent>) => void;
}

function runsOf(orders: Order[]): Order[][] {
  const runs: Order[][] = [];
  for (const order of orders) {
    const { level, index } = order.tile;
    const run = runs.find((each) => {
      const last = each[each.length - 1].tile;
      return last.level === level && last.index === index - 1;
    });
    if (run) run.push(order);
    else runs.push([order]);
  }
  return runs;
}

/** Reads neighbouring tiles that are asked for together by one request, as each costs a server some ms. */
export class TileBatcher {
  readonly #readRun: ReadRun;
  readonly #orders: Order[] = [];

  constructor(readRun: ReadRun) {
    this.#readRun = readRun;
  }

  read(tile: Tile, signal: AbortSignal): Promise<TileContent> {
    if (this.#orders.length === 0) queueMicrotask(() => this.#sendAll());
    return new Promise((deliver) => this.#orders.push({ tile, signal, deliver }));
  }

  #sendAll(): void {
    for (const run of runsOf(this.#orders.splice(0))) this.#send(run);
  }

  #send(run: Order[]): void {
    const controller = new AbortController();
    function abortIfUnwanted(): void {
      if (run.every(({ signal }) => signal.aborted)) controller.abort();
    }
    abortIfUnwanted();
    const tiles = run.map(({ tile }) => tile);
    const contents = this.#readRun(tiles, controller.signal);
    run.forEach(({ signal, deliver }, place) => {
      signal.addEventListener('abort', abortIfUnwanted);
      deliver(contents.then((all) => all[place]));
    });
  }
}
