import type { Dialect, TextPreview } from '@graticule/core';

/** The parts of a dialect that the user has set. The rest are guessed. */
export type DialectChanges = Partial<Dialect>;

type FileIdentity = Pick<TextPreview, 'name' | 'location'>;

/** What `localStorage` would not take, which then lasts as long as the page. */
const unstored = /* @__PURE__ */ new Map<string, string>();

/** FNV-1a. */
function hashOf(text: string): string {
  let hash = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  return (hash >>> 0).toString(36);
}

/** A URL is hashed, as it may hold a credential. */
function keyOf({ name, location }: FileIdentity): string {
  return `graticule.dialect:${name}${location ? `:${hashOf(JSON.stringify(location))}` : ''}`;
}

export function recallDialect(file: FileIdentity): DialectChanges {
  const key = keyOf(file);
  try {
    const kept: unknown = JSON.parse(unstored.get(key) ?? localStorage.getItem(key) ?? '{}');
    return typeof kept === 'object' ? { ...kept } : {};
  } catch {
    return {};
  }
}

/** No changes clear what was remembered. */
export function rememberDialect(file: FileIdentity, changes: DialectChanges): void {
  const key = keyOf(file);
  const text = JSON.stringify(changes);
  try {
    if (text === '{}') localStorage.removeItem(key);
    else localStorage.setItem(key, text);
    unstored.delete(key);
  } catch {
    unstored.set(key, text);
  }
}
