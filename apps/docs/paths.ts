import { fileURLToPath } from 'node:url';

/** The absolute path of a file of the site, given from this folder. */
export function sitePath(relative: string): string {
  return fileURLToPath(new URL(relative, import.meta.url));
}

export const DOCS = sitePath('../../docs');
