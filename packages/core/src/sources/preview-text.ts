import { checkOptionNames } from '../errors/check';
import type { SourceLocation } from './bytes/byte-source';
import { findFormat, isPage, sight } from './find-format';
import { sightInput, type SourceInput } from './open-source';
import { checkSourceOptions, type SourceOptions } from './source-options';
import { isSocket } from './stream/connection';
import { checkDialect } from './text/dialect';
import { decodeText, detectByteEncoding, detectUtf16, makeTranscoder } from './text/encoding';
import { looksBinary } from './text/refuse-non-text';

/** Each means what it does to `openSource`. */
export type PreviewTextOptions = Pick<SourceOptions, 'name' | 'format' | 'formats' | 'signal'>;

/** The start of a text file, as it is written. */
export interface TextPreview {
  name: string;
  location: SourceLocation | undefined;
  /** The lines of its first 32 kB, of which the last may be cut. The encoding is guessed unless it is given. */
  lines(encoding?: string): string[];
}

const PREVIEW_BYTES = 1 << 15;

function linesOf(head: Uint8Array, given: string | undefined): string[] {
  checkDialect('lines', { encoding: given });
  const encoding = given ?? detectUtf16(head) ?? detectByteEncoding(head);
  const bytes = makeTranscoder(encoding)(head);
  const lines = decodeText(bytes, 0, bytes.length, encoding).split(/\r\n|\r|\n/);
  return lines.at(-1) === '' ? lines.slice(0, -1) : lines;
}

/**
 * The start of a file that `openSource` would read as text, also if it would fail to, so that a
 * person can say how it is written. It is `undefined` for other formats, and for a stream, which
 * can be read only once.
 */
export async function previewText(
  input: SourceInput,
  options: PreviewTextOptions = {},
): Promise<TextPreview | undefined> {
  checkOptionNames('previewText', options, ['name', 'format', 'formats', 'signal']);
  checkSourceOptions('previewText', options);
  if (isSocket(input) || input instanceof ReadableStream) return undefined;

  const sighting = await sightInput(input, options);
  if (findFormat(sighting, options) !== 'text' || isPage(sighting)) return undefined;
  const isBinary = looksBinary(sighting.head) && detectUtf16(sighting.head) === undefined;
  if (isBinary || sighting.head.length === 0) return undefined;

  const { bytes, head } = await sight(sighting.bytes, options.signal, PREVIEW_BYTES);
  return {
    name: bytes.name,
    location: bytes.location,
    lines: (encoding) => linesOf(head, encoding),
  };
}
