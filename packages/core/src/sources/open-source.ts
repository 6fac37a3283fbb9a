import { GraticuleError } from '../errors/graticule-error';
import type { ByteSource } from './bytes/byte-source';
import { FOLDER_KEY } from './bytes/folder-bytes';
import { takeSnapshot } from './bytes/snapshot';
import { type FileInput, toByteSource } from './bytes/to-byte-source';
import { splitUrl, urlBytes } from './bytes/url-bytes';
import { openFile } from './file-reader';
import { findFormat, isPage, sight, type Sighting } from './find-format';
import type { Format } from './format';
import { Source } from './source';
import { checkSourceOptions, settingsOf, type SourceOptions } from './source-options';
import type { SourceReader } from './source-reader';
import { isSocket, type SocketInput } from './stream/connection';
import { openStream } from './stream/open-stream';

/** A file or a folder in any form, or a socket of rows. */
export type SourceInput = FileInput | SocketInput;

/** A folder's URL gives an error or a listing, or nothing; a dirfile is then known by its key. */
async function sightUrl(bytes: ByteSource, url: string, signal?: AbortSignal): Promise<Sighting> {
  const { origin, path, query } = splitUrl(url);
  const keyUrl = `${origin}${path.replace(/\/$/, '')}/${FOLDER_KEY}${query}`;
  const folder = { ...urlBytes(keyUrl, bytes.name, true), location: { url }, isFolder: true };
  async function sightFolder(): Promise<Sighting | undefined> {
    const mayBeFolder = /(^|\/)([^./]*|[^/]*\.(dirfile|dir|df|\d+))$/i.test(path);
    const found = mayBeFolder ? await sight(folder, signal).catch(() => undefined) : undefined;
    signal?.throwIfAborted();
    return found && findFormat(found, {}) === 'dirfile' ? found : undefined;
  }

  const isFolderFirst = path.endsWith('/');
  const early = isFolderFirst ? await sightFolder() : undefined;
  if (early) return early;
  try {
    const file = await sight(bytes, signal);
    const isListing = !isFolderFirst && (isPage(file) || file.head.length === 0);
    return (isListing ? await sightFolder() : undefined) ?? file;
  } catch (error) {
    const late = isFolderFirst ? undefined : await sightFolder();
    if (late) return late;
    throw error;
  }
}

/** A first look at a file or a folder, in whatever form it is given. */
export function sightInput(input: FileInput, { name, signal }: SourceOptions): Promise<Sighting> {
  const given = toByteSource(input, name);
  return given.location && 'url' in given.location && !given.isFolder
    ? sightUrl(given, given.location.url, signal)
    : sight(given, signal);
}

async function openReader(
  format: Format | 'text' | 'dirfile',
  { bytes, status, isGzipped }: Sighting,
  options: SourceOptions,
): Promise<SourceReader> {
  if (format === 'text') return (await import('./text/text-reader')).openText(bytes, options);
  const snapshot = await takeSnapshot(bytes, status, isGzipped, options);
  if (format !== 'dirfile') return openFile(format, snapshot, options);
  return (await import('./dirfile/open-dirfile')).openDirfile(snapshot, options);
}

/**
 * Opens a file or a dirfile, gzipped or not, in the format that its content or its name shows. A
 * string is a URL. A socket, or a `ws:` URL, is opened as by `openStream`.
 */
export async function openSource(input: SourceInput, options: SourceOptions = {}): Promise<Source> {
  checkSourceOptions('openSource', options);
  if (isSocket(input)) return openStream(input, options);
  if (options.maxLength !== undefined) {
    throw new GraticuleError(
      'invalid-option',
      'openSource: maxLength is for live streams. For the end of a file, read the range { last }.',
    );
  }

  const sighting = await sightInput(input, options);
  const format = findFormat(sighting, options);
  const { name, location, canChange } = sighting.bytes;
  return new Source(await openReader(format, sighting, options), {
    name,
    format: typeof format === 'string' ? format : format.name,
    location,
    settings: settingsOf(options),
    canChange,
  });
}
