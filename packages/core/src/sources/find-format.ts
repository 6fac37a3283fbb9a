import { checkChoice } from '../errors/check';
import { builtInFormats } from './built-in-formats';
import { concatenate } from './bytes/byte-buffer';
import type { ByteSource } from './bytes/byte-source';
import { FOLDER_KEY } from './bytes/folder-bytes';
import { inflate, isGzip } from './bytes/gunzip';
import type { FileStatus } from './bytes/pump';
import { peek } from './bytes/snapshot';
import type { Format } from './format';
import { looksBinary, looksLikeHtml } from './text/refuse-non-text';

const HEAD_BYTES = 1 << 12;

const DIRFILE_LINE =
  /^[ \t]*(\/(VERSION|ENDIAN|ENCODING|INCLUDE|FRAMEOFFSET|PROTECT)[ \t]|\S+[ \t]+RAW[ \t]+([cusUiSfd]|U?INT\d+|FLOAT\d*|DOUBLE|COMPLEX\d+)[ \t]+\S+[ \t\r]*(#.*)?$)/m;

/** A line that begins with a number, or has one after a delimiter. */
const ROW_OF_NUMBERS = /^[ \t]*"?[+-]?\.?\d|[,;\t|] *"?[+-]?\.?\d[^\r\n]{0,500}[\r\n]/m;

/** A first look at a file. */
export interface Sighting {
  bytes: ByteSource;
  /** Its first bytes, unpacked. */
  head: Uint8Array;
  isGzipped: boolean;
  status: FileStatus;
}

/** As much as the start of a gzip file unpacks to, up to `most` bytes. */
async function unpackHead(packed: Uint8Array, name: string, most: number): Promise<Uint8Array> {
  const parts: Uint8Array[] = [];
  // In steps, since a decoder that meets the cut end drops what it has not yet handed over.
  const steps = Array.from({ length: packed.length / 256 + 1 }, (_, i) =>
    packed.subarray(256 * i, 256 * (i + 1)),
  );
  let length = 0;
  try {
    for await (const part of inflate(steps, 'gzip', name)) {
      parts.push(part);
      length += part.length;
      if (length >= most) break;
    }
  } catch {
    // Real damage is met again, and reported, when the file is read.
  }
  return concatenate(parts).subarray(0, most);
}

export async function sight(
  bytes: ByteSource,
  signal: AbortSignal | undefined,
  headBytes = HEAD_BYTES,
): Promise<Sighting> {
  const { bytes: stored, status } = await peek(bytes, 2 * headBytes, signal);
  const isGzipped = isGzip(stored);
  const head = isGzipped
    ? await unpackHead(stored, bytes.name, headBytes)
    : stored.subarray(0, headBytes);
  return { bytes, head, isGzipped, status };
}

export function isPage({ head }: Sighting): boolean {
  return looksLikeHtml(new TextDecoder().decode(head));
}

function hasRows(head: Uint8Array): boolean {
  return !looksBinary(head) && ROW_OF_NUMBERS.test(new TextDecoder().decode(head));
}

function isDirfile(sighting: Sighting): boolean {
  const { bytes, head } = sighting;
  if (isPage(sighting) || looksBinary(head)) return false;
  const isKey = bytes.isFolder === true || bytes.name.split(/[/\\]/).at(-1) === FOLDER_KEY;
  const hasItsLines = DIRFILE_LINE.test(new TextDecoder().decode(head));
  return hasRows(head) ? isKey && hasItsLines : isKey || hasItsLines;
}

/** The format that is asked for; or else the one that knows the content; or else the name. */
export function findFormat(
  sighting: Sighting,
  options: { format?: string; formats?: readonly Format[] },
): Format | 'text' | 'dirfile' {
  const { head, bytes } = sighting;
  const { format: asked, formats: own = [] } = options;
  const builtIn = builtInFormats();
  const formats = [...own, ...builtIn];
  if (asked !== undefined) {
    const names = ['text', 'dirfile', ...formats.map(({ name }) => name)];
    checkChoice('openSource', 'format', asked, names);
    return formats.find(({ name }) => name === asked) ?? (asked as 'text' | 'dirfile');
  }

  const byContent = formats.find((format) => format.recognize?.(head));
  if (byContent) return byContent;
  if (isDirfile(sighting)) return 'dirfile';
  // The reader of text says what is wrong with these.
  if (head.length === 0 || isPage(sighting)) return 'text';

  const name = bytes.name.toLowerCase().replace(/\.gz$/, '');
  const isNamed = ({ extensions = [] }: Format): boolean =>
    extensions.some((extension) => name.endsWith(extension.toLowerCase()));
  return own.find(isNamed) ?? (hasRows(head) ? undefined : builtIn.find(isNamed)) ?? 'text';
}
