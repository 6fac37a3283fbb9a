import type { Observable } from '../arrays/observable';
import { describe } from '../errors/describe';
import { GraticuleError } from '../errors/graticule-error';
import { resolveInputs } from '../plugins/resolve-inputs';
import { Catalogue } from './catalogue';
import type { Resolved } from './derived';
import { type Items, objectsOf, recipeOf } from './items';
import { ownerOf } from './statistic-scalar';

/** How a store's items fit together. Making one changes nothing, and throws if they do not. */
export class Wiring {
  readonly items: Items;
  readonly catalogue = new Catalogue();
  /** For each derived object and monitor, each after all that it reads. */
  readonly resolved = new Map<string, Resolved>();

  readonly #owners = new Map<Observable, string>();

  constructor(where: string, items: Items) {
    this.items = items;
    for (const [name, item] of items) {
      for (const [key, object] of objectsOf(name, item)) {
        if (this.catalogue.objects.has(key) || (key !== name && items.has(key)))
          throw duplicateName(where, key);
        this.catalogue.objects.set(key, object);
        this.#owners.set(object, name);
      }
    }
    for (const name of items.keys()) this.#resolve(where, name, []);
  }

  /** The name of the item of which an object is a part. */
  ownerOf(object: Observable): string | undefined {
    return this.#owners.get(ownerOf(object));
  }

  /** The items that this one reads. */
  inputsOf(name: string): string[] {
    const sources = this.resolved.get(name)?.sources ?? [];
    return [...new Set(sources.flatMap((source) => this.ownerOf(source) ?? []))];
  }

  /** The items that read these, and all that read those in turn. */
  dependantsOf(names: readonly string[]): string[] {
    const reached = new Set(names);
    const { size } = reached;
    for (const user of this.resolved.keys()) {
      if (this.inputsOf(user).some((input) => reached.has(input))) reached.add(user);
    }
    return [...reached].slice(size);
  }

  #resolve(where: string, name: string, path: readonly string[]): void {
    const item = this.items.get(name);
    if (!item || item.type === 'data' || this.resolved.has(name)) return;
    if (path.includes(name)) {
      const cycle = [...path.slice(path.indexOf(name)), name].map(describe).join(' → ');
      throw new GraticuleError(
        'cycle',
        `${where}: that would make a cycle, in which each reads the next: ${cycle}.`,
      );
    }
    const { plugin, inputs } = recipeOf(item);
    const resolved = resolveInputs(plugin, inputs, (input, kind) =>
      this.catalogue.require(input, kind),
    );
    for (const source of resolved.sources)
      this.#resolve(where, this.ownerOf(source) ?? '', [...path, name]);
    this.resolved.set(name, resolved);
  }
}

export function duplicateName(where: string, name: string): GraticuleError {
  return new GraticuleError(
    'duplicate-name',
    `${where}: the store already has ${describe(name)}. Choose another name.`,
  );
}
