'use client';

import { useState } from 'react';

/** As in the hooks, arrays up to this long compare by content, so that they can be written inline. */
const LONGEST_BY_CONTENT = 10_000;

function isList(value: object): value is ArrayLike<unknown> {
  return Array.isArray(value) || ArrayBuffer.isView(value);
}

function isSame(first: unknown, second: unknown, longest: number): boolean {
  if (Object.is(first, second)) return true;
  // Such as the methods of a fit, which are the same if its numbers are.
  if (typeof first === 'function') return String(first) === String(second);
  if (typeof first !== 'object' || typeof second !== 'object' || !first || !second) return false;
  if (first instanceof Date && second instanceof Date) return Object.is(+first, +second);
  if (first instanceof Error && second instanceof Error) return first.message === second.message;
  if (isList(first) && isList(second)) {
    if (first.length !== second.length || first.length > longest) return false;
    for (let i = 0; i < first.length; i++) if (!isSame(first[i], second[i], longest)) return false;
    return true;
  }
  const arePlain = [first, second].every(
    (each) => Object.getPrototypeOf(each) === Object.prototype,
  );
  return arePlain && isSame(Object.entries(first), Object.entries(second), longest);
}

class Keeper<T> {
  #kept: T;

  constructor(value: T) {
    this.#kept = value;
  }

  keep(value: T, longest: number): T {
    if (!isSame(this.#kept, value, longest)) this.#kept = value;
    return this.#kept;
  }
}

/** The same object from render to render, for as long as its content is the same. */
export function useStable<T>(value: T, longest = LONGEST_BY_CONTENT): T {
  const [keeper] = useState(() => new Keeper(value));
  return keeper.keep(value, longest);
}
