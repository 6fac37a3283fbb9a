import { GraticuleError } from '../errors/graticule-error';
import { type ByteSource, type Content, contentBytes } from './bytes/byte-source';
import { urlBytes } from './bytes/url-bytes';
import { Source } from './source';
import { checkTableOptions, type ReadTableOptions } from './text/read-table';
import { openText } from './text/text-reader';

/** A URL, a file or its content, a list that holds one file, or a `ByteSource` of your own. */
export type SourceInput = string | URL | Content | readonly Blob[] | ByteSource;

export type SourceOptions = ReadTableOptions;

function isByteSource(input: unknown): input is ByteSource {
  return typeof input === 'object' && input !== null && 'canChange' in input;
}

function isFileList(input: unknown): input is readonly Blob[] {
  return Array.isArray(input) || Object.prototype.toString.call(input) === '[object FileList]';
}

function toByteSource(input: SourceInput, name: string | undefined): ByteSource {
  if (typeof input === 'string' || input instanceof URL) return urlBytes(String(input), name);
  if (isByteSource(input)) return input;
  if (!isFileList(input)) return contentBytes('openSource', input, name);
  if (input.length === 1) return contentBytes('openSource', input[0], name);
  throw new GraticuleError(
    'unsupported-format',
    `openSource: got ${input.length} files. Open one at a time.`,
  );
}

/** Opens a file of delimited text, gzipped or not. A string is a URL. */
export async function openSource(input: SourceInput, options: SourceOptions = {}): Promise<Source> {
  checkTableOptions('openSource', options);
  const bytes = toByteSource(input, options.name);
  return new Source(bytes, await openText(bytes, options));
}
