import { checkInteger, checkOptionNames, checkType, invalidOption } from '../errors/check';
import { READ_OPTIONS, type ReadOptions } from './bytes/pump';
import { checkFormat, type Format } from './format';
import { checkDialect, DIALECT_OPTIONS, type DialectOptions } from './text/dialect';

/** The options of a source that are plain data, and so can be saved. */
export interface SourceSettings
  extends DialectOptions, Pick<ReadOptions, 'name' | 'maxUnpackedBytes'> {
  /** A format's name, such as `text` or `fits`. Default: found by content, and then by name. */
  format?: string;
  /** Lets the paths in a dirfile's format lead out of its folder. Default `false`. */
  allowOutsidePaths?: boolean;
  /** For a live stream: the rows that are kept, as a rolling window. Default: all. */
  maxLength?: number;
}

/** The options of `openSource`, `openPath` and `openStream`. */
export interface SourceOptions extends SourceSettings, ReadOptions {
  /** Formats of your own, from `defineFormat`. They are tried before the built-in ones. */
  formats?: readonly Format[];
}

const OWN_OPTIONS = ['format', 'formats', 'allowOutsidePaths', 'maxLength'];

export function checkSourceOptions(where: string, options: SourceOptions): void {
  checkOptionNames(where, options, [...READ_OPTIONS, ...DIALECT_OPTIONS, ...OWN_OPTIONS]);
  checkDialect(where, options);
  const { formats = [], allowOutsidePaths = false, maxLength = 1, maxUnpackedBytes = 1 } = options;
  checkType(where, 'allowOutsidePaths', allowOutsidePaths, 'boolean');
  checkInteger(where, 'maxLength', maxLength, 1);
  checkInteger(where, 'maxUnpackedBytes', maxUnpackedBytes, 1);
  if (!Array.isArray(formats)) throw invalidOption(where, 'formats', formats, 'a list of formats');
  for (const format of formats as Format[]) checkFormat(where, format);
}

export function settingsOf(options: SourceOptions): SourceSettings {
  const entries = Object.entries(options as Record<string, unknown>).filter(
    ([name, value]) => value !== undefined && !['formats', 'signal', 'onProgress'].includes(name),
  );
  return Object.fromEntries(entries);
}
