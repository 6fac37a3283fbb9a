import { RENAME } from '../arrays/observable';
import type { DerivedNode } from './derived';
import { Graph } from './graph';
import type { Item, Items } from './items';
import type { Link } from './link';
import { Wiring } from './wiring';

/** An earlier step keeps what it removed in memory, so there are not many. */
const LONGEST_HISTORY = 100;

function linksOf(items: Items): Set<Link> {
  return new Set(
    [...items.values()].flatMap((item) => (item.type === 'data' && item.link ? [item.link] : [])),
  );
}

/** What lasts of a derived object or a monitor, whatever its name and inputs. */
function bodyOf(item: Item): object {
  if (item.type === 'data') return item.object;
  return item.type === 'derived' ? item.node : item.monitor;
}

/** Exchanges something that is no part of the items, such as a scalar's value, with what it was. A second call takes the first back. */
export type Swap = () => void;

interface Step {
  items: Items;
  swaps: readonly Swap[];
}

/** A store's items as they are now, and as they were. Every edit replaces them all, or throws and changes nothing. */
export class Structure {
  readonly graph: Graph;
  wiring = new Wiring('', new Map());
  revision = 0;

  readonly #onChange: () => void;
  #past: Step[] = [];
  #future: Step[] = [];
  #isInTransaction = false;
  /** Those of the step that is being made, the latest first. */
  #swaps: Swap[] = [];

  constructor(onChange: () => void) {
    this.#onChange = onChange;
    this.graph = new Graph(onChange);
  }

  get items(): Items {
    return this.wiring.items;
  }

  get canUndo(): boolean {
    return this.#past.length > 0;
  }

  get canRedo(): boolean {
    return this.#future.length > 0;
  }

  change(where: string, items: Items): void {
    const before = this.items;
    this.#apply(new Wiring(where, items));
    if (!this.#isInTransaction) this.#record(before);
  }

  exchange(swap: Swap): void {
    swap();
    this.#swaps.unshift(swap);
    this.revision++;
    if (!this.#isInTransaction) this.#record(this.items);
  }

  transaction<T>(edit: () => T): T {
    if (this.#isInTransaction) return edit();
    const before = this.wiring;
    this.#isInTransaction = true;
    try {
      const result = edit();
      if (this.wiring !== before || this.#swaps.length > 0) this.#record(before.items);
      return result;
    } catch (error) {
      for (const swap of this.#swaps.splice(0)) swap();
      this.#apply(before);
      this.#onChange();
      throw error;
    } finally {
      this.#isInTransaction = false;
    }
  }

  travel(way: 'undo' | 'redo'): boolean {
    const [from, to] = way === 'undo' ? [this.#past, this.#future] : [this.#future, this.#past];
    const step = from.pop();
    if (!step) return false;
    to.push({ items: this.items, swaps: step.swaps.toReversed() });
    for (const swap of step.swaps) swap();
    this.#apply(new Wiring(way, step.items));
    this.#onChange();
    return true;
  }

  announce(): void {
    this.revision++;
    this.#onChange();
  }

  forgetHistory(): void {
    [this.#past, this.#future] = [[], []];
    this.#onChange();
  }

  #record(before: Items): void {
    const step = { items: before, swaps: this.#swaps.splice(0) };
    this.#past = [...this.#past, step].slice(-LONGEST_HISTORY);
    this.#future = [];
    this.#onChange();
  }

  #apply(wiring: Wiring): void {
    const old = this.wiring;
    const links = linksOf(wiring.items);
    for (const link of links) link.start();
    for (const link of linksOf(old.items)) if (!links.has(link)) link.stop();
    this.wiring = wiring;
    this.revision++;

    const earlier = new Map(
      Array.from(old.items, ([name, item]) => [
        bodyOf(item),
        { item, resolved: old.resolved.get(name) },
      ]),
    );
    const nodes: DerivedNode[] = [];
    const altered = new Set<DerivedNode>();
    for (const { item } of earlier.values()) if (item.type === 'monitor') item.monitor.stop();
    for (const [name, resolved] of wiring.resolved) {
      const item = wiring.items.get(name);
      if (!item || item.type === 'data') continue;
      const was = earlier.get(bodyOf(item));
      const isEdited =
        was !== undefined && was.item.type !== 'data' && was.item.edition !== item.edition;
      if (item.type === 'monitor') {
        item.monitor.wire(name, item.options, resolved, isEdited);
        continue;
      }
      const isNew =
        !was ||
        isEdited ||
        resolved.sources.some((source, i) => source !== was.resolved?.sources[i]);
      item.node.name = name;
      item.node.wire(item.inputs, resolved, isNew);
      nodes.push(item.node);
      if (isNew) altered.add(item.node);
    }
    this.graph.arrange(nodes, altered);

    // A derived object's first output is listed twice, and goes by the later, fuller name.
    const names = new Map(Array.from(wiring.catalogue.objects, ([name, object]) => [object, name]));
    for (const [object, name] of names) if (object.name !== name) object[RENAME](name);
  }
}
