import { createHash } from 'node:crypto';
import { closeSync, existsSync, openSync, readSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';

export interface NamedFile {
  path: string;
  /** Whether it is a dirfile's folder, all of which is then served. */
  isFolder: boolean;
}

const WORKSPACE_MARK = 'GRTCULE\n';

/** `folder` is where the command was typed, from which relative paths count. */
export function findFile(typed: string, folder: string): NamedFile {
  const path = resolve(folder, typed);
  const status = statSync(path, { throwIfNoEntry: false });
  if (!status) throw new Error(`There is no file ${path}.`);
  if (status.isFile() && basename(path) === 'format')
    return { path: dirname(path), isFolder: true };
  if (status.isFile()) return { path, isFolder: false };
  if (existsSync(join(path, 'format'))) return { path, isFolder: true };
  throw new Error(`${path} is neither a file nor a dirfile.`);
}

export function isWorkspace({ path, isFolder }: NamedFile): boolean {
  if (isFolder) return false;
  const head = Buffer.alloc(WORKSPACE_MARK.length);
  const file = openSync(path, 'r');
  try {
    readSync(file, head);
  } finally {
    closeSync(file);
  }
  return head.toString() === WORKSPACE_MARK;
}

/** It goes by the path, so that a saved workspace never takes one file for another. */
export function urlOf({ path, isFolder }: NamedFile): string {
  const digest = createHash('sha256').update(path).digest('hex').slice(0, 12);
  return `/files/${digest}/${encodeURIComponent(basename(path))}${isFolder ? '/' : ''}`;
}
