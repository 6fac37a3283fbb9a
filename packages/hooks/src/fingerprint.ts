/** Arrays up to this long compare by content, so that they can be written inline. */
export const LONGEST_BY_CONTENT = 10_000;

// An application may keep its query cache across page loads, where the same ids mean other data.
const PAGE = /* @__PURE__ */ Math.random().toString(36).slice(2);
const ids = new WeakMap<object, number>();
let nextId = 0;

export function identityOf(value: object): string {
  let id = ids.get(value);
  if (id === undefined) {
    id = nextId++;
    ids.set(value, id);
  }
  return `${PAGE}#${id}`;
}

const double = /* @__PURE__ */ new Float64Array(1);
const words = /* @__PURE__ */ new Int32Array(double.buffer);

function mix(hash: number, word: number, multiplier: number): number {
  const product = Math.imul(hash ^ word, multiplier);
  return product ^ (product >>> 15);
}

/** A 64-bit hash of numbers; `undefined` if the array holds anything else. */
function hashOf(values: ArrayLike<unknown>): string | undefined {
  let first = 1;
  let second = 2;
  for (let i = 0; i < values.length; i++) {
    const value = values[i] ?? NaN;
    if (typeof value !== 'number') return undefined;
    double[0] = value;
    first = mix(mix(first, words[0], 0x85ebca6b), words[1], 0xc2b2ae35);
    second = mix(mix(second, words[1], 0x27d4eb2f), words[0], 0x9e3779b1);
  }
  return `${values.length}:${first}:${second}`;
}

function isArrayLike(value: object): value is ArrayLike<unknown> {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && 'length' in value);
}

/**
 * A short text that is equal for inputs that mean the same. Settings and short arrays go by
 * content; columns, long arrays and other objects by identity; functions by their source text,
 * so that one written inline is the same on every render.
 */
export function fingerprint(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'function') return `${value.name}:${String(value)}`;
  if (typeof value !== 'object' || value === null) return String(value);

  if (isArrayLike(value)) {
    if (value.length > LONGEST_BY_CONTENT) return identityOf(value);
    return `[${hashOf(value) ?? Array.from(value, fingerprint).join()}]`;
  }
  if (value instanceof Date || value instanceof URL) return JSON.stringify(value);
  if (Object.getPrototypeOf(value) !== Object.prototype) return identityOf(value);

  const entries = Object.entries(value).filter(([, entry]) => entry !== undefined);
  const parts = entries.map(([name, entry]) => `${JSON.stringify(name)}:${fingerprint(entry)}`);
  return `{${parts.sort().join()}}`;
}
