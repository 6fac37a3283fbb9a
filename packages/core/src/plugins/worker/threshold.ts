/** Below this many input values most jobs are over in a frame or two, and should not queue behind a long one. */
const LEAST_VALUES = 100_000;
/** A search passes over its data many times: a fit of 50,000 points can take half a second. */
const LEAST_VALUES_OF_SEARCH = 5000;

const searches = /* @__PURE__ */ new WeakSet<object>();

export function markSearch<T extends object>(plugin: T): T {
  searches.add(plugin);
  return plugin;
}

export function isSearch(plugin: object): boolean {
  return searches.has(plugin);
}

/** The number of input values from which a built-in plugin's job is worth the trip to the worker. */
export function thresholdOf(plugin: object, isRepeated: boolean): number {
  if (!isSearch(plugin)) return LEAST_VALUES;
  // One that does not converge is slow on ten points too, and would be so at every append.
  return isRepeated ? 0 : LEAST_VALUES_OF_SEARCH;
}
