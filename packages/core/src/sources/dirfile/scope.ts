import { INDEX } from '../field';

/** What a format file says about all of its raw fields. The last word on each counts. */
export interface Storage {
  encoding: string | undefined;
  isLittleEndian: boolean;
  /** Old ARM processors swap the two halves of a double. */
  isArm: boolean;
  frameOffset: number;
}

/** What applies at one line of one format file. */
export interface Scope {
  /** The format file's folder, from the dirfile's own. */
  folder: string;
  storage: Storage;
  version: number | undefined;
  prefix: string;
  suffix: string;
  rootSpace: string;
  /** Within `rootSpace`. */
  subspace: string;
}

export const TOP_SCOPE: Scope = {
  folder: '',
  storage: { encoding: undefined, isLittleEndian: true, isArm: false, frameOffset: 0 },
  version: undefined,
  prefix: '',
  suffix: '',
  rootSpace: '',
  subspace: '',
};

export function joinSpaces(...parts: string[]): string {
  return parts.filter((part) => part !== '').join('.');
}

/** The full name of a field that a format file calls `code`: with its namespace and its affixes. */
export function qualify(
  code: string,
  { prefix, suffix, rootSpace, subspace, version }: Scope,
): string {
  const [parent, ...meta] = code.split('/');
  // Before namespaces, a dot was a character like any other.
  const spaces = version !== undefined && version < 10 ? [parent] : parent.split('.');
  const name = spaces.pop() ?? '';
  if (name === INDEX || (name === 'FILEFRAM' && (version ?? 0) < 6)) return INDEX;
  const base = parent.startsWith('.') ? rootSpace : joinSpaces(rootSpace, subspace);
  return [joinSpaces(base, ...spaces, prefix + name + suffix), ...meta].join('/');
}
