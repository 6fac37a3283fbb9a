/** The worker that has every built-in plugin, and no other. */
export const BUILT_IN = /* @__PURE__ */ Symbol('built in');

/** A worker that has its own copy of a plugin, model or filter, to be found there by name. */
export type Home = object | typeof BUILT_IN;

const homes = /* @__PURE__ */ new WeakMap<object, Home>();

export function markPortable<T extends object>(value: T, home: Home | null = BUILT_IN): T {
  if (home !== null) homes.set(value, home);
  return value;
}

/** The one worker that has all of these, or `null`. An application's own has the built-in ones too. */
export function homeOf(values: readonly object[]): Home | null {
  const own = new Set(values.map((value) => homes.get(value) ?? null));
  own.delete(BUILT_IN);
  if (own.size > 1) return null;
  return own.size === 0 ? BUILT_IN : [...own][0];
}
