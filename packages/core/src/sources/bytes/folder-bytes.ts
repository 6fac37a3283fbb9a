import { countOf } from '../../errors/describe';
import { GraticuleError } from '../../errors/graticule-error';
import { MissingFileError } from '../file-errors';
import type { ByteRequest, ByteSource, ByteStream } from './byte-source';
import { type Content, contentBytes, readBlob } from './content-bytes';

type Callback<T> = (result: T) => void;

/** What `DataTransferItem.webkitGetAsEntry()` gives for a dropped file or folder. */
export interface DroppedEntry {
  readonly name: string;
  readonly isDirectory: boolean;
}

interface DroppedFile extends DroppedEntry {
  file(onFile: Callback<File>, onError: Callback<unknown>): void;
}

interface DroppedFolder extends DroppedEntry {
  getFile(
    path: string,
    how: object,
    onFile: Callback<DroppedFile>,
    onError: Callback<unknown>,
  ): void;
}

/** What `showOpenFilePicker` or `showDirectoryPicker` gives. */
export interface PickedHandle {
  readonly name: string;
  readonly kind: 'file' | 'directory';
}

/** The file by which a folder is known as a dirfile, and opened. */
export const FOLDER_KEY = 'format';

function noSuchFile(name: string, cause?: unknown): MissingFileError {
  return new MissingFileError(`${name}: there is no such file.`, { cause });
}

/** A `File` is a snapshot, so one that can be followed is asked for anew at each read. */
function reopenedBytes(name: string, getFile: () => Promise<File>): ByteSource {
  async function read(request: ByteRequest): Promise<ByteStream> {
    const file = await getFile().catch((cause: unknown) => {
      throw (cause as Error).name === 'NotFoundError' ? noSuchFile(name, cause) : cause;
    });
    return { ...readBlob(file, request), stamp: String(file.lastModified) };
  }
  return { name, canChange: true, read };
}

/** A folder as the bytes of its `format` file, whose siblings are the rest. */
export function folderBytes(
  name: string,
  sibling: (path: string, name: string) => ByteSource,
): ByteSource {
  const key = sibling(FOLDER_KEY, name);
  async function read(request: ByteRequest): Promise<ByteStream> {
    try {
      return await key.read(request);
    } catch (cause) {
      if (!(cause instanceof MissingFileError)) throw cause;
      throw new GraticuleError(
        'unsupported-format',
        `${name} is a folder, but no dirfile: it has no file called "format". Open a file in it.`,
        { cause },
      );
    }
  }
  return { name, canChange: key.canChange, isFolder: true, read, sibling };
}

export function entryBytes(entry: DroppedEntry, name = entry.name): ByteSource {
  const fileOf = (dropped: DroppedFile): Promise<File> =>
    new Promise((resolve, reject) => dropped.file(resolve, reject));
  if (!entry.isDirectory) return reopenedBytes(name, () => fileOf(entry as DroppedFile));

  const find = (path: string): Promise<DroppedFile> =>
    new Promise((resolve, reject) => (entry as DroppedFolder).getFile(path, {}, resolve, reject));
  return folderBytes(name, (path, ownName) =>
    reopenedBytes(ownName, () => find(path).then(fileOf)),
  );
}

export function handleBytes(handle: PickedHandle, name = handle.name): ByteSource {
  if (handle.kind === 'file') {
    return reopenedBytes(name, () => (handle as FileSystemFileHandle).getFile());
  }
  async function find(path: string): Promise<File> {
    const parts = path.split('/');
    let folder = handle as FileSystemDirectoryHandle;
    for (const part of parts.slice(0, -1)) folder = await folder.getDirectoryHandle(part);
    return (await folder.getFileHandle(parts[parts.length - 1])).getFile();
  }
  return folderBytes(name, (path, ownName) => reopenedBytes(ownName, () => find(path)));
}

/** Files by their paths. The `format` file nearest the top is the one that is opened. */
export function listedBytes(files: ReadonlyMap<string, Content>, name?: string): ByteSource {
  const depthOf = (path: string): number => path.split('/').length;
  const key = [...files.keys()]
    .filter((path) => path.split('/').at(-1) === FOLDER_KEY)
    .sort((a, b) => depthOf(a) - depthOf(b))
    .at(0);
  if (key === undefined) {
    throw new GraticuleError(
      'unsupported-format',
      `openSource: got ${countOf(files.size, 'file')}, and none is a dirfile's "format". Open one at a time.`,
    );
  }

  const folder = key.slice(0, -FOLDER_KEY.length);
  function sibling(path: string, ownName: string): ByteSource {
    const content = files.get(normalizePath(folder + path));
    if (content !== undefined) return contentBytes('openSource', content, ownName);
    return { name: ownName, canChange: false, read: () => Promise.reject(noSuchFile(ownName)) };
  }
  return folderBytes(name ?? folder.split('/').at(-2) ?? 'the folder', sibling);
}

/** A path with its `.` and `..` worked out. Any `..` that is left leads out of the folder. */
export function normalizePath(path: string): string {
  const parts: string[] = [];
  for (const part of path.split('/')) {
    if (part === '..' && parts.length > 0 && parts.at(-1) !== '..') parts.pop();
    else if (part !== '' && part !== '.') parts.push(part);
  }
  return (path.startsWith('/') ? '/' : '') + parts.join('/');
}
