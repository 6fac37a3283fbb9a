import type { Observable } from '../arrays/observable';
import type { DerivedNode } from './derived';
import { Scheduler } from './scheduler';
import { ownerOf } from './statistic-scalar';

/** A store's derived objects, which it keeps up to date. */
export class Graph {
  /** With the way to unsubscribe each; in order of creation, which puts each after those that it reads. */
  readonly #nodes = new Map<DerivedNode, (() => void)[]>();
  readonly #producers = new Map<Observable, DerivedNode>();
  readonly #scheduler = new Scheduler(() => this.#update());
  readonly #onUpdate: () => void;

  constructor(onUpdate: () => void) {
    this.#onUpdate = onUpdate;
  }

  get names(): string[] {
    return Array.from(this.#nodes.keys(), ({ name }) => name);
  }

  find(name: string): DerivedNode | undefined {
    return [...this.#nodes.keys()].find((node) => node.name === name);
  }

  producerOf(object: Observable): DerivedNode | undefined {
    return this.#producers.get(ownerOf(object));
  }

  readersOf(objects: readonly Observable[]): DerivedNode[] {
    return [...this.#nodes.keys()].filter(({ sources }) =>
      sources.some((source) => objects.includes(ownerOf(source))),
    );
  }

  add(node: DerivedNode): void {
    // A derived source changes within a pass, which reaches this object afterwards anyway.
    const edited = node.sources.filter((source) => !this.producerOf(source));
    this.#nodes.set(
      node,
      edited.map((source) => source.subscribe(() => this.#scheduler.request())),
    );
    for (const { object } of node.outputs.values()) this.#producers.set(object, node);
    this.#scheduler.request();
  }

  remove(node: DerivedNode): void {
    for (const stop of this.#nodes.get(node) ?? []) stop();
    for (const { object } of node.outputs.values()) this.#producers.delete(object);
    this.#nodes.delete(node);
  }

  settled(): Promise<void> {
    return this.#scheduler.settled();
  }

  async #update(): Promise<void> {
    let hasChanged = false;
    for (const node of this.#nodes.keys()) {
      const upstreamErrors = node.sources.map((source) => this.producerOf(source)?.error);
      const upstreamError = upstreamErrors.find((error) => error !== undefined);
      if (upstreamError) {
        hasChanged ||= node.error !== upstreamError;
        node.failWith(upstreamError);
      } else if (await node.update()) {
        hasChanged = true;
      }
    }
    if (hasChanged) this.#onUpdate();
  }
}
