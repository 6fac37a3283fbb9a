import { Column, type GraticuleError, type RemoteTable } from '@graticule/core';
import type { QueryClient } from '@tanstack/react-query';
import { type CurvePlan, CurvePlanner } from './curve-plan';
import { Observers } from './observers';
import { Polyline } from './polyline';
import type { Range, RemoteScale } from './tiles';

/** The part of a remote column that a plot shows, as points for a line. */
export interface RemoteCurve {
  /** Rows where they are few. Elsewhere, the first, least, greatest and last of each pixel's width. */
  readonly x: Column;
  readonly y: Column;
  /** The whole table's x, once that is known and if it has rows. */
  readonly extent: Range | undefined;
  /** Whether some of the view is still coarse or blank. */
  readonly isLoading: boolean;
  /** Whether it has been waiting for over two seconds. */
  readonly isSlow: boolean;
  /** Why a request has failed. The curve keeps what it has, and goes on trying. */
  readonly error: GraticuleError | undefined;
  /** Sets `x` and `y` to what is at hand for this view, and asks for the rest. */
  show(scale: RemoteScale): void;
  /** Requests are made only while there is a listener. Returns the way to stop. */
  subscribe(listener: () => void): () => void;
}

const SLOW_MS = 2000;
/** In a drag or a zoom, new requests are sent no oftener than this. */
const PACE_MS = 120;

type Timer = ReturnType<typeof setTimeout>;

function isSame(first: readonly unknown[], second: readonly unknown[]): boolean {
  return first.length === second.length && first.every((each, index) => each === second[index]);
}

export class TiledCurve implements RemoteCurve {
  readonly x: Column;
  readonly y: Column;
  extent: Range | undefined;
  isLoading = true;
  isSlow = false;
  error: GraticuleError | undefined;

  readonly #client: QueryClient;
  readonly #planner: CurvePlanner;
  readonly #observers: Observers;
  readonly #listeners = new Set<() => void>();
  #scale: RemoteScale | undefined;
  #drawn: unknown[] = [];
  #isUpdateDue = false;
  #paceTimer: Timer | undefined;
  #slowTimer: Timer | undefined;

  constructor(client: QueryClient, table: RemoteTable, column: string, interval: number | false) {
    const { unit, kind } = table.columns.find(({ name }) => name === column) ?? {};
    this.x = new Column([], { name: table.x.name, unit: table.x.unit, kind: table.x.kind });
    this.y = new Column([], { name: column, unit, kind });
    this.#client = client;
    this.#planner = new CurvePlanner(client, table, column, interval);
    this.#observers = new Observers(client, this.#updateSoon);
  }

  show(scale: RemoteScale): void {
    this.#scale = scale;
    this.#update();
  }

  subscribe(listener: () => void): () => void {
    // Only a mounted client resumes the retries that it paused in a hidden tab.
    this.#client.mount();
    this.#listeners.add(listener);
    this.#updateSoon();
    return () => {
      this.#client.unmount();
      this.#listeners.delete(listener);
      // A layer that is restyled subscribes again at once, and keeps its requests.
      this.#updateSoon();
    };
  }

  readonly #updateSoon = (): void => {
    if (this.#isUpdateDue) return;
    this.#isUpdateDue = true;
    queueMicrotask(() => {
      this.#isUpdateDue = false;
      this.#update();
    });
  };

  #update(): void {
    if (this.#listeners.size === 0) {
      this.#observers.keepOnly([]);
      this.#watchTime(false);
      return;
    }
    const stateOf = (): unknown[] => [
      this.extent,
      this.isLoading,
      this.isSlow,
      this.error,
      this.#drawn,
    ];
    const before = stateOf();
    // An axis that follows the data moves once the extent is known, so its view until then is moot.
    if (!this.extent && this.#planner.extent?.range) this.#scale = undefined;
    const plan = this.#planner.plan(this.#scale);
    this.#request(plan);
    this.#draw(plan);

    const { outcomes } = this.#observers;
    this.extent = this.#planner.extent?.range;
    this.isLoading = !plan.isComplete;
    this.error = outcomes.flatMap(({ error, failureReason }) => failureReason ?? error ?? []).at(0);
    this.#watchTime(
      !this.error && (this.isLoading || outcomes.some(({ isFetching }) => isFetching)),
    );
    if (!isSame(before, stateOf())) this.#announce();
  }

  #request({ wishes, outdated }: CurvePlan): void {
    const observers = this.#observers;
    observers.keepOnly(wishes);
    if (this.#paceTimer === undefined && observers.lacksAny(wishes)) {
      observers.add(wishes);
      if (wishes.length > 1) this.#pause();
    }
    for (const wish of outdated) observers.refresh(wish);
  }

  #pause(): void {
    this.#paceTimer = setTimeout(() => {
      this.#paceTimer = undefined;
      this.#update();
    }, PACE_MS);
  }

  #draw({ tiles, loaded, before, after }: CurvePlan): void {
    const extent = this.#planner.extent?.range;
    const drawn = [JSON.stringify([tiles, extent, before?.x[0], after?.x[0]]), ...loaded];
    if (isSame(drawn, this.#drawn)) return;
    this.#drawn = drawn;
    const line = new Polyline(extent);
    if (before) line.addRows(before);
    for (const tile of tiles) line.addTile(tile, loaded);
    if (after) line.addRows(after);
    this.x.replace(line.x);
    this.y.replace(line.y);
  }

  #watchTime(isWaiting: boolean): void {
    if (isWaiting) {
      this.#slowTimer ??= setTimeout(() => {
        this.isSlow = true;
        this.#announce();
      }, SLOW_MS);
      return;
    }
    clearTimeout(this.#slowTimer);
    this.#slowTimer = undefined;
    this.isSlow = false;
  }

  #announce(): void {
    for (const listener of [...this.#listeners]) listener();
  }
}
