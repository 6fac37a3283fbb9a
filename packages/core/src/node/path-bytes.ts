import { createReadStream, type Stats } from 'node:fs';
import { realpath, stat } from 'node:fs/promises';
import { dirname, isAbsolute, relative, resolve, sep } from 'node:path';
import { GraticuleError } from '../errors/graticule-error';
import type { ByteRequest, ByteSource, ByteStream } from '../sources/bytes/byte-source';
import { leavesFolder, MissingFileError } from '../sources/file-errors';

const CHUNK_BYTES = 1 << 20;

function reportMissing(name: string): (cause: unknown) => never {
  return (cause) => {
    const { code } = cause as NodeJS.ErrnoException;
    if (code !== 'ENOENT' && code !== 'ENOTDIR') throw cause;
    throw new MissingFileError(`${name}: there is no such file.`, { cause });
  };
}

async function statusOfFile(path: string, name: string): Promise<Stats> {
  const status = await stat(path).catch(reportMissing(name));
  if (status.isFile()) return status;
  const kind = status.isDirectory() ? 'a folder' : 'a device or a pipe';
  throw new GraticuleError('unsupported-format', `${name} is ${kind}, not a file.`);
}

/** Opens the file only once it is read, so that an answer that is dropped leaves nothing open. */
async function* chunksOfFile(path: string, start: number, end: number): AsyncGenerator<Uint8Array> {
  if (start < end)
    yield* createReadStream(path, { start, end: end - 1, highWaterMark: CHUNK_BYTES });
}

async function readPath(path: string, name: string, request: ByteRequest): Promise<ByteStream> {
  const { size, mtimeMs, ino } = await statusOfFile(path, name);
  const { start } = request;
  const end = Math.max(start, Math.min(size, request.end ?? size));
  const chunks = chunksOfFile(path, start, end);
  return { chunks, length: end - start, size, stamp: String(mtimeMs), identity: String(ino) };
}

/** A link can lead out of a folder as well as `..` can. */
async function checkInside(folder: string, path: string, name: string): Promise<void> {
  const real = await Promise.all([realpath(folder), realpath(path)]).catch(reportMissing(name));
  const way = relative(...real);
  if (way.split(sep)[0] === '..' || isAbsolute(way)) throw leavesFolder(name, real[1]);
}

/** A file on disk. `path` is absolute. */
export function pathBytes(
  path: string,
  name: string,
  allowOutsidePaths: boolean,
): Required<Omit<ByteSource, 'isFolder'>> {
  const folder = dirname(path);
  function sibling(relativePath: string, ownName: string): ByteSource {
    const target = resolve(folder, relativePath);
    async function read(request: ByteRequest): Promise<ByteStream> {
      if (!allowOutsidePaths) await checkInside(folder, target, ownName);
      return readPath(target, ownName, request);
    }
    return { name: ownName, canChange: true, read };
  }
  const read = (request: ByteRequest): Promise<ByteStream> => readPath(path, name, request);
  return { name, canChange: true, location: { path }, read, sibling };
}
