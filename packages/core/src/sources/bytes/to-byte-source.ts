import { invalidOption } from '../../errors/check';
import type { ByteSource } from './byte-source';
import { type Content, contentBytes } from './content-bytes';
import {
  type DroppedEntry,
  entryBytes,
  FOLDER_KEY,
  handleBytes,
  listedBytes,
  normalizePath,
  type PickedHandle,
} from './folder-bytes';
import { urlBytes } from './url-bytes';

/**
 * A URL; a file or its content; a folder, as its list of `File`s, a dropped entry, a handle, or a
 * record of contents by path; or a `ByteSource` of your own.
 */
export type FileInput =
  | string
  | URL
  | Content
  | ArrayLike<Blob>
  | DroppedEntry
  | PickedHandle
  | Readonly<Record<string, Content | string>>
  | ByteSource;

function pathOf(file: Blob): string {
  const { webkitRelativePath, name } = file as { webkitRelativePath?: string; name?: string };
  return normalizePath(webkitRelativePath || (name ?? ''));
}

function fromList(files: Blob[], name: string | undefined): ByteSource {
  const isOneFile = files.length === 1 && pathOf(files[0]).split('/').at(-1) !== FOLDER_KEY;
  if (isOneFile) return contentBytes('openSource', files[0], name);
  return listedBytes(new Map(files.map((file) => [pathOf(file), file])), name);
}

function fromRecord(
  record: Record<string, Content | string>,
  name: string | undefined,
): ByteSource {
  const entries = Object.entries(record).map(([path, content]): [string, Content] => [
    normalizePath(path),
    typeof content === 'string' ? new TextEncoder().encode(content) : content,
  ]);
  return listedBytes(new Map(entries), name);
}

export function toByteSource(input: FileInput, name: string | undefined): ByteSource {
  if (typeof input === 'string' || input instanceof URL) return urlBytes(String(input), name);
  if (typeof input !== 'object' || (input as unknown) === null) {
    throw invalidOption('openSource', 'the input', input, 'a URL, a file, a folder or bytes');
  }
  const traits = input as Record<string, unknown>;
  if (typeof traits.read === 'function') return input as ByteSource;
  if (typeof traits.isDirectory === 'boolean') return entryBytes(input as DroppedEntry, name);
  if (typeof traits.isSameEntry === 'function') return handleBytes(input as PickedHandle, name);
  if (Array.isArray(input) || typeof traits.item === 'function') {
    return fromList(Array.from(input as ArrayLike<Blob>), name);
  }
  if (Object.getPrototypeOf(input) === Object.prototype) {
    return fromRecord(input as Record<string, Content | string>, name);
  }
  return contentBytes('openSource', input as Content, name);
}
