const portable = /* @__PURE__ */ new WeakSet<object>();

/** Marks a plugin, model or filter of which the worker has its own copy, to be found there by name. */
export function markPortable<T extends object>(value: T): T {
  portable.add(value);
  return value;
}

export function isPortable(value: object): boolean {
  return portable.has(value);
}
