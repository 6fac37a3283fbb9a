import { checkInteger, checkOptionNames } from '../../errors/check';
import { type Content, contentBytes } from '../bytes/content-bytes';
import { pump, READ_OPTIONS, type ReadOptions } from '../bytes/pump';
import { checkDialect, type Dialect, DIALECT_OPTIONS } from './dialect';
import { refuseEmpty, Table } from './table';
import { TableParser } from './table-parser';

/** The options of `readTable`. Whatever of the dialect is not given is found from the text. */
export interface ReadTableOptions extends ReadOptions, Partial<Dialect> {}

function checkTableOptions(where: string, options: ReadTableOptions): void {
  checkOptionNames(where, options, [...READ_OPTIONS, ...DIALECT_OPTIONS]);
  checkDialect(where, options);
  checkInteger(where, 'maxUnpackedBytes', options.maxUnpackedBytes ?? 1, 1);
}

/**
 * Reads delimited text, gzipped or not, into columns. A string is the text itself, not an address.
 * The delimiter, header, comments and the rest of the dialect are found unless given as options.
 */
export async function readTable(
  input: string | Content,
  options: ReadTableOptions = {},
): Promise<Table> {
  checkTableOptions('readTable', options);
  const isText = typeof input === 'string';
  const source = contentBytes(
    'readTable',
    isText ? new TextEncoder().encode(input) : input,
    options.name,
  );

  const parser = new TableParser(source.name, isText ? { ...options, encoding: 'utf-8' } : options);
  await pump(source, parser, options);
  const content = parser.drain(true);
  refuseEmpty(content, source.name);
  return new Table(content, source.name);
}
