import { checkOptionNames, checkType, invalidOption } from '../errors/check';
import type { FileView } from './bytes/file-view';
import type { ReadControls } from './bytes/pump';
import type { FieldReader } from './field';
import type { ReadWarning } from './text/warnings';

/** What a format finds in a file. */
export interface FileContents {
  fields: readonly FieldReader[];
  /** The frames that `INDEX` counts. Default: as many as the longest field has. */
  frameCount?: number;
  /** The file's title and remarks, a line each. */
  header?: readonly string[];
  /** What was left out, or had to be guessed. */
  warnings?: readonly ReadWarning[];
}

/** What a `Format` is given beside the file. */
export interface OpenContext extends ReadControls {
  /** The most that a packed part of the file may unpack to. */
  maxUnpackedBytes: number;
}

/** A file format. Make one with `defineFormat`. */
export interface Format {
  /** What `source.format` and the `format` option call it. */
  name: string;
  /** Whether a file is of this format, by its first 4 kB (unpacked, if it is gzipped). */
  recognize?(head: Uint8Array): boolean;
  /** Ends of names, such as `.npy`. They count when no format recognises the content. */
  extensions?: readonly string[];
  /** Whether a file that grows keeps its earlier frames, so that only the new ones need be read. */
  appends?: boolean;
  /** Lists the fields. It is called again whenever a followed file has changed. */
  open(file: FileView, context: OpenContext): FileContents | Promise<FileContents>;
}

export function checkFormat(where: string, format: Format): void {
  checkOptionNames(where, format, ['name', 'recognize', 'extensions', 'appends', 'open']);
  const {
    name,
    recognize,
    extensions = [],
    appends = false,
    open,
  } = format as Partial<Record<keyof Format, unknown>>;
  checkType(where, "the format's name", name, 'string');
  checkType(where, 'open', open, 'function');
  checkType(where, 'appends', appends, 'boolean');
  if (recognize !== undefined) checkType(where, 'recognize', recognize, 'function');
  const isList = Array.isArray(extensions) && extensions.every((end) => /^\../.test(end as string));
  if (!isList) throw invalidOption(where, 'extensions', extensions, "a list such as ['.spe']");
}

/**
 * Declares a file format, which `openSource`, `openPath` and `useSource` take among their `formats`.
 * It lists fields and reads spans of their samples; ranges, progress and following come with it.
 */
export function defineFormat(format: Format): Format {
  checkFormat('defineFormat', format);
  return format;
}
