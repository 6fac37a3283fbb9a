import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { invalidOption } from '../errors/check';
import { GraticuleError } from '../errors/graticule-error';
import type { ByteSource, ByteStream } from '../sources/bytes/byte-source';
import { openSource, type SourceOptions } from '../sources/open-source';
import type { Source } from '../sources/source';

const CHUNK_BYTES = 1 << 20;

async function sizeOfFile(path: string, name: string): Promise<number> {
  const status = await stat(path).catch((cause: unknown) => {
    if ((cause as NodeJS.ErrnoException).code !== 'ENOENT') throw cause;
    throw new GraticuleError('read-failed', `${name}: there is no such file.`, { cause });
  });
  if (status.isFile()) return status.size;
  const kind = status.isDirectory() ? 'a folder' : 'a device or a pipe';
  throw new GraticuleError('unsupported-format', `${name} is ${kind}, not a file.`);
}

function pathBytes(path: string, name: string): ByteSource {
  async function read(start: number): Promise<ByteStream> {
    const size = await sizeOfFile(path, name);
    if (start >= size) return { chunks: [], length: 0 };
    const chunks = createReadStream(path, { start, end: size - 1, highWaterMark: CHUNK_BYTES });
    return { chunks, length: size - start };
  }
  return { name, canChange: true, read };
}

/** Opens a file on disk, as `openSource` opens a URL. */
export async function openPath(path: string | URL, options: SourceOptions = {}): Promise<Source> {
  const given = path instanceof URL ? fileURLToPath(path) : path;
  if (typeof given !== 'string')
    throw invalidOption('openPath', 'path', path, 'a string or a file URL');
  return openSource(pathBytes(resolve(given), options.name ?? given), options);
}
