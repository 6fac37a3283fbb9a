import type { GraticuleError } from '@graticule/core';
import type { Layer } from './layer';

/** A layer, with its `subtract` looked up. */
export interface Registration {
  layer: Layer;
  shift: number;
  error: GraticuleError | undefined;
}

/** A plot's layers, in the order of its children. */
export class LayerList {
  readonly #onChange: () => void;
  readonly #layers = new Map<object, Registration>();
  #order: object[] = [];
  #committed = new Set<object>();

  constructor(onChange: () => void) {
    this.#onChange = onChange;
  }

  get registrations(): Registration[] {
    return this.#order.flatMap((slot) => this.#layers.get(slot) ?? []);
  }

  /** Called each time the component that owns `slot` commits, which siblings do in tree order. */
  put(slot: object, layer: Registration): void {
    if (!this.#order.includes(slot)) this.#order.push(slot);
    if (this.#layers.get(slot) !== layer) this.#onChange();
    this.#layers.set(slot, layer);
    if (this.#committed.size === 0) queueMicrotask(() => this.endCommit());
    this.#committed.delete(slot);
    this.#committed.add(slot);
  }

  /** The slot keeps its place for now, as StrictMode puts it back at once. */
  remove(slot: object): void {
    this.#layers.delete(slot);
    this.#committed.delete(slot);
    this.#onChange();
  }

  /** Puts the layers that committed together into that order, leaving the others where they are. */
  endCommit(): void {
    const committed = this.#committed;
    const queue = [...committed];
    const order = this.#order.map((slot) => (committed.has(slot) ? (queue.shift() ?? slot) : slot));
    if (order.some((slot, index) => slot !== this.#order[index])) this.#onChange();
    this.#order = order.filter((slot) => this.#layers.has(slot));
    this.#committed = new Set();
  }
}
