import { invalidOption } from '../errors/check';
import { describe } from '../errors/describe';
import { GraticuleError } from '../errors/graticule-error';
import { type Item, type Items, withNames } from './items';
import { duplicateName, type Wiring } from './wiring';

export function checkFree(where: string, { items, catalogue }: Wiring, name: string): void {
  if (typeof name !== 'string' || name === '')
    throw invalidOption(where, 'name', name, 'a string that is not empty');
  if (items.has(name) || catalogue.objects.has(name)) throw duplicateName(where, name);
}

/** An output or a statistic is only a part of an item, and is refused. */
export function requireItem(where: string, { items, catalogue }: Wiring, name: string): Item {
  const item = items.get(name);
  if (item) return item;
  catalogue.require(name);
  throw new GraticuleError(
    'in-use',
    `${where}: ${describe(name)} is a part of another object, so ${where} that one.`,
  );
}

/** The items with one renamed, in its place, and with every name of it or of its parts changed in the others. */
export function renamed(wiring: Wiring, name: string, newName: string): Items {
  checkFree('rename', wiring, newName);
  function rename(used: string): string {
    const object = wiring.catalogue.find(used);
    return object && wiring.ownerOf(object) === name ? newName + used.slice(name.length) : used;
  }
  return new Map(
    Array.from(wiring.items, ([key, item]) => [
      key === name ? newName : key,
      withNames(item, rename),
    ]),
  );
}

export function removed(wiring: Wiring, names: readonly string[], cascades: boolean): Items {
  for (const name of names) requireItem('remove', wiring, name);
  const dependants = wiring.dependantsOf(names);
  if (dependants.length > 0 && !cascades) {
    const used = wiring.inputsOf(dependants[0]).find((input) => names.includes(input));
    const listed = dependants.map(describe).join(', ');
    throw new GraticuleError(
      'in-use',
      `remove: ${describe(used)} is used by ${listed}. Remove that first, or give { cascade: true }.`,
    );
  }
  const gone = new Set([...names, ...dependants]);
  return new Map([...wiring.items].filter(([key]) => !gone.has(key)));
}
