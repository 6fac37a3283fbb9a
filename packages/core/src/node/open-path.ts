import { stat } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { invalidOption } from '../errors/check';
import { FOLDER_KEY, folderBytes } from '../sources/bytes/folder-bytes';
import { openSource } from '../sources/open-source';
import type { Source } from '../sources/source';
import { checkSourceOptions, type SourceOptions } from '../sources/source-options';
import { pathBytes } from './path-bytes';

/** Opens a file or a dirfile on disk, as `openSource` opens a URL. */
export async function openPath(path: string | URL, options: SourceOptions = {}): Promise<Source> {
  const given = path instanceof URL ? fileURLToPath(path) : path;
  if (typeof given !== 'string')
    throw invalidOption('openPath', 'path', path, 'a string or a file URL');
  checkSourceOptions('openPath', options);
  const { name = given, allowOutsidePaths = false } = options;
  const absolute = resolve(given);

  const status = await stat(absolute).catch(() => undefined);
  if (!status?.isDirectory())
    return openSource(pathBytes(absolute, name, allowOutsidePaths), options);
  const key = pathBytes(join(absolute, FOLDER_KEY), name, allowOutsidePaths);
  const folder = folderBytes(name, (relativePath, ownName) => key.sibling(relativePath, ownName));
  return openSource({ ...folder, location: { path: absolute } }, options);
}
