import { unknownName } from '../errors/suggest';

/** The index of `name` among `names`. A whole number that is no name is a position, from 1. */
export function findField(
  where: string,
  noun: string,
  name: string,
  names: readonly string[],
): number {
  const index = names.indexOf(name);
  if (index >= 0) return index;
  const position = /^[1-9]\d*$/.test(name) ? Number(name) : Infinity;
  if (position <= names.length) return position - 1;
  throw unknownName(where, noun, name, names);
}
