import { existsSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { parseArgs } from 'node:util';

export const USAGE = `Usage: npm start -- [--port N] [FILE [-x FIELD] [-y FIELD]...]...

  FILE       a data file in any format that Graticule reads, or a dirfile; it is followed as it grows
  -x FIELD   the x of the file before it, by name or by position from 1
  -y FIELD   a curve of that file; may be repeated
  --port N   the port on 127.0.0.1 (default: 4173, or any free one)`;

export interface NamedFile {
  path: string;
  /** Whether it is a dirfile's folder, all of which is then served. */
  isFolder: boolean;
  x: string | undefined;
  y: string[];
}

export interface Arguments {
  files: NamedFile[];
  port: number | undefined;
  wantsHelp: boolean;
}

const OPTIONS = {
  x: { type: 'string', short: 'x', multiple: true },
  y: { type: 'string', short: 'y', multiple: true },
  port: { type: 'string' },
  help: { type: 'boolean' },
} as const;

function findFile(typed: string, folder: string): Pick<NamedFile, 'path' | 'isFolder'> {
  const path = resolve(folder, typed);
  const status = statSync(path, { throwIfNoEntry: false });
  if (!status) throw new Error(`There is no file ${path}.`);
  if (status.isFile() && basename(path) === 'format')
    return { path: dirname(path), isFolder: true };
  if (status.isFile()) return { path, isFolder: false };
  if (existsSync(join(path, 'format'))) return { path, isFolder: true };
  throw new Error(`${path} is neither a file nor a dirfile.`);
}

function readPort(text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  if (/^\d+$/.test(text) && Number(text) <= 65_535) return Number(text);
  throw new Error(`--port is "${text}", but must be a whole number up to 65535.`);
}

/** `folder` is where the command was typed, from which relative paths count. */
export function readArguments(args: string[], folder: string): Arguments {
  const { tokens, values } = parseArgs({
    args,
    options: OPTIONS,
    allowPositionals: true,
    strict: false,
    tokens: true,
  });
  const files: NamedFile[] = [];
  let current: Pick<NamedFile, 'x' | 'y'> = { x: undefined, y: [] };

  for (const token of tokens) {
    if (token.kind === 'positional') {
      // Fields that come before the first file are that file's.
      if (files.length > 0) current = { x: undefined, y: [] };
      files.push(Object.assign(current, findFile(token.value, folder)));
    } else if (token.kind === 'option' && token.name !== 'help') {
      if (!Object.hasOwn(OPTIONS, token.name))
        throw new Error(`There is no option ${token.rawName}. See --help.`);
      if (token.value === undefined) throw new Error(`${token.rawName} needs a value. See --help.`);
      if (token.name === 'x') current.x = token.value;
      if (token.name === 'y') current.y.push(token.value);
    }
  }
  if (files.length === 0 && (current.x !== undefined || current.y.length > 0)) {
    throw new Error('-x and -y choose the fields of a file, but no file is named. See --help.');
  }
  return { files, port: readPort(values.port?.toString()), wantsHelp: values.help === true };
}
