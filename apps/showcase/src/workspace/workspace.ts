import type { Binding, Source, Store } from '@graticule/core';
import { accountOf } from '../remote/accounts';
import { runInstrument } from './instrument';
import { layersOf, type Layout, newLayout, type Remote, type RemoteTableSpec } from './layout';
import { type Edit, restrictedTo } from './layout-edits';

/** All that an edit of the store changes, and new samples do not. */
function definitionsOf(store: Store): unknown[] {
  return store.items.flatMap(({ name, kind, objects }): unknown[] => {
    if (kind === 'monitor') return [name, store.monitor(name).options];
    if (kind === 'derived') return [name, store.derived(name).inputs, ...objects];
    return [name, objects[0], store.bindingOf(objects[0])];
  });
}

/** A store and the tabs of plots that show it. */
export class Workspace {
  readonly id = crypto.randomUUID();
  readonly store: Store;
  /** The layout less what has left the store, which an undo there brings back. New at each edit. */
  shown: Layout;
  /** Whether the user has let it fetch and send. A file from someone else has not been. */
  isTrusted = true;
  isPaused = false;

  readonly #listeners = new Set<() => void>();
  /** For each source, what ends its following. */
  readonly #followed = new Map<Source, () => void>();
  /** For each account that the user has connected to. Apart from the layout, so that none is saved. */
  readonly #passwords = new Map<string, string>();
  #layout: Layout;
  #definitions: unknown[] = [];

  constructor(store: Store, layout: Layout = newLayout()) {
    this.store = store;
    this.#layout = layout;
    this.shown = layout;
  }

  get layout(): Layout {
    return this.#layout;
  }

  get isEmpty(): boolean {
    return (
      this.store.items.length === 0 && this.shown.tabs.every(({ plots }) => plots.length === 0)
    );
  }

  get bindings(): Binding[] {
    const { store } = this;
    const objects = store.items.flatMap((item) => item.objects);
    return objects.flatMap((object) => store.bindingOf(object) ?? []);
  }

  /** Whether more data can come. */
  get isLive(): boolean {
    return (
      this.shown.simulation !== undefined ||
      this.bindings.some(({ source }) => source.canChange) ||
      layersOf(this.shown).some(({ style }) => style.server?.follow === true)
    );
  }

  readonly subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  };

  change(edit: Edit): void {
    this.#layout = edit(this.#layout);
    const present = new Set(this.store.items.flatMap(({ objects }) => objects));
    this.shown = restrictedTo(present, this.#layout);
    this.#announce();
  }

  /** What to open a table with, which may be empty. `undefined` while its server must be left alone. */
  passwordFor(remote: Remote): string | undefined {
    const entered = this.#passwords.get(accountOf(remote));
    return entered ?? (this.isTrusted && !remote.needsPassword ? '' : undefined);
  }

  /** Lets the tables of that server and user be read, for as long as the page is open. */
  signIn(table: RemoteTableSpec, password: string): void {
    this.#passwords.set(accountOf(table), password);
    this.change((layout) => layout);
  }

  setPaused(isPaused: boolean): void {
    this.isPaused = isPaused;
    for (const source of this.#followed.keys()) this.#pace(source);
    this.#announce();
  }

  /** Follows the store's edits, its files and its instrument until the returned function is called. */
  run(): () => void {
    const stopWatching = this.store.subscribe(() => this.#catchUp());
    const stopInstrument = runInstrument(() => (this.isPaused ? undefined : this.shown.simulation));
    this.#definitions = [];
    this.#catchUp();
    return () => {
      stopWatching();
      stopInstrument();
      this.#follow(new Set());
    };
  }

  #catchUp(): void {
    const [before, now] = [this.#definitions, definitionsOf(this.store)];
    if (before.length === now.length && before.every((each, index) => each === now[index])) return;
    this.#definitions = now;
    this.#follow(new Set(this.bindings.map(({ source }) => source)));
    this.change((layout) => layout);
  }

  #follow(sources: ReadonlySet<Source>): void {
    for (const [source, stop] of this.#followed) {
      if (sources.has(source)) continue;
      stop();
      this.#followed.delete(source);
    }
    for (const source of sources) {
      if (this.#followed.has(source)) continue;
      const stops = [source.follow(), source.subscribe(() => this.#announce())];
      this.#followed.set(source, () => stops.forEach((stop) => stop()));
      this.#pace(source);
    }
  }

  #pace(source: Source): void {
    if (this.isPaused) source.pause();
    else source.resume();
  }

  #announce(): void {
    for (const listener of [...this.#listeners]) listener();
  }
}
