import { describe } from '../../errors/describe';
import { GraticuleError } from '../../errors/graticule-error';
import { FOLDER_KEY } from '../bytes/folder-bytes';
import { decodeLines } from '../text/rows/line-ends';
import type { DirfileFiles } from './files';
import { joinSpaces, qualify, type Scope, TOP_SCOPE } from './scope';
import { parseLiteral, splitTokens } from './tokens';

/** One field's line of a format file. An alias is an entry of the type `ALIAS`. */
export interface Entry {
  name: string;
  /** The name as it is written, which a raw field's file has. */
  written: string;
  type: string;
  parameters: string[];
  scope: Scope;
  /** The file and the line, for errors. */
  place: string;
}

export interface Specification {
  entries: Map<string, Entry>;
  hidden: Set<string>;
  /** The raw field whose length is the dirfile's. */
  reference: string | undefined;
}

const MOST_FORMAT_FILES = 1000;
const MOST_FORMAT_BYTES = 1 << 26;
const LEAST_PARAMETERS = new Map(
  Object.entries({
    ALIAS: 1,
    BIT: 2,
    CARRAY: 2,
    CONST: 2,
    DIVIDE: 2,
    INDIR: 2,
    LINCOM: 3,
    LINTERP: 2,
    MPLEX: 3,
    MULTIPLY: 2,
    PHASE: 2,
    POLYNOM: 3,
    RAW: 2,
    RECIP: 2,
    SARRAY: 1,
    SBIT: 2,
    SINDIR: 2,
    STRING: 1,
    WINDOW: 4,
  }),
);
/** Before version 8 these needed no slash. */
const BARE_DIRECTIVE = /^(ENCODING|ENDIAN|FRAMEOFFSET|INCLUDE|META|PROTECT|REFERENCE|VERSION)$/;

export function wrongAt(place: string, problem: string): GraticuleError {
  return new GraticuleError('corrupt-file', `${place}: ${problem}.`);
}

function readCount(token: string, place: string, scope: Scope): number {
  const count = parseLiteral(token, (scope.version ?? 9) >= 9)?.real ?? NaN;
  if (Number.isSafeInteger(count) && count >= 0) return count;
  throw wrongAt(place, `${describe(token)} is no whole number of 0 or more`);
}

/** The scope that a directive leaves for the lines below it. What it says of storage holds above too. */
function applyDirective(
  word: string,
  [first, second]: string[],
  scope: Scope,
  place: string,
): Scope {
  const { storage } = scope;
  switch (word) {
    case 'VERSION':
      return { ...scope, version: readCount(first, place, scope) };
    case 'NAMESPACE':
      return { ...scope, subspace: first.replace(/^\.|\.$/g, '') };
    case 'ENCODING':
      storage.encoding = first;
      return scope;
    case 'FRAMEOFFSET':
      storage.frameOffset = readCount(first, place, scope);
      return scope;
    case 'ENDIAN':
      if (first !== 'big' && first !== 'little') {
        throw wrongAt(place, `the byte order is ${describe(first)}, not big or little`);
      }
      storage.isLittleEndian = first === 'little';
      storage.isArm = second === 'arm';
      return scope;
    case 'PROTECT':
      return scope;
    default:
      throw wrongAt(place, `there is no directive ${describe(`/${word}`)}`);
  }
}

class SpecificationReader {
  readonly specification: Specification = {
    entries: new Map(),
    hidden: new Set(),
    reference: undefined,
  };
  readonly #files: DirfileFiles;
  readonly #signal: AbortSignal | undefined;
  #fileCount = 0;
  #byteCount = 0;

  constructor(files: DirfileFiles, signal: AbortSignal | undefined) {
    this.#files = files;
    this.#signal = signal;
  }

  /** `chain` is the path of each format file from the top one down to this one. */
  async read(chain: readonly string[], outer: Scope): Promise<void> {
    const path = chain[chain.length - 1];
    const view = await this.#files.metadata(path, this.#signal);
    this.#byteCount += view.size;
    if (++this.#fileCount > MOST_FORMAT_FILES || this.#byteCount > MOST_FORMAT_BYTES) {
      throw new GraticuleError(
        'limit-exceeded',
        `${this.#files.name} includes more than ${MOST_FORMAT_FILES} format files, or more than 64 MiB of them.`,
      );
    }
    const lines = decodeLines(await view.read(0, view.size, { signal: this.#signal }), 'utf-8');
    const folder = path.slice(0, path.lastIndexOf('/') + 1);
    let scope = { ...outer, folder, storage: { ...outer.storage } };

    for (const [index, line] of lines.entries()) {
      const place = `${this.#files.name}: ${path}, line ${index + 1}`;
      const tokens = splitTokens(line);
      if (!tokens) throw wrongAt(place, 'a quote or an escape is not closed');
      if (tokens.length > 0) scope = await this.#readLine(tokens, scope, place, chain);
    }
  }

  async #readLine(
    tokens: string[],
    scope: Scope,
    place: string,
    chain: readonly string[],
  ): Promise<Scope> {
    const [first, ...rest] = tokens;
    const isBare =
      BARE_DIRECTIVE.test(first) && !(rest.length > 1 && LEAST_PARAMETERS.has(rest[0]));
    const word = isBare ? first : /^\/(.*)/.exec(first)?.[1];
    if (rest.length === 0) throw wrongAt(place, `${describe(first)} has nothing after it`);

    if (word === undefined) this.#add(tokens, scope, place);
    else if (word === 'META')
      this.#add([rest.slice(0, 2).join('/'), ...rest.slice(2)], scope, place);
    else if (word === 'ALIAS') this.#add([rest[0], 'ALIAS', ...rest.slice(1)], scope, place);
    else if (word === 'HIDDEN') this.specification.hidden.add(qualify(rest[0], scope));
    else if (word === 'REFERENCE') this.specification.reference = qualify(rest[0], scope);
    else if (word === 'INCLUDE') await this.#include(rest, scope, place, chain);
    else return applyDirective(word, rest, scope, place);
    return scope;
  }

  #add([written, type = '', ...parameters]: string[], scope: Scope, place: string): void {
    const least = LEAST_PARAMETERS.get(type);
    if (least === undefined) throw wrongAt(place, `there is no field type ${describe(type)}`);
    if (parameters.length < least) {
      throw wrongAt(
        place,
        `${type} takes at least ${least} parameters, and has ${parameters.length}`,
      );
    }
    const name = qualify(written, scope);
    const { entries } = this.specification;
    if (entries.has(name)) throw wrongAt(place, `${describe(name)} is defined twice`);
    entries.set(name, { name, written, type, parameters, scope, place });
    if (type === 'RAW') this.specification.reference ??= name;
  }

  async #include(
    [file, spaceAndPrefix = '', suffix = '']: string[],
    scope: Scope,
    place: string,
    chain: readonly string[],
  ): Promise<void> {
    const path = this.#files.locate(file, scope.folder, place);
    if (chain.includes(path)) {
      throw wrongAt(place, `the includes make a cycle: ${[...chain, path].join(' → ')}`);
    }
    const dot = spaceAndPrefix.lastIndexOf('.');
    const space = dot < 0 ? scope.subspace : spaceAndPrefix.slice(0, dot).replace(/^\./, '');
    await this.read([...chain, path], {
      ...scope,
      prefix: scope.prefix + spaceAndPrefix.slice(dot + 1),
      suffix: suffix + scope.suffix,
      rootSpace: joinSpaces(scope.rootSpace, space),
      subspace: '',
    });
  }
}

/** Reads a dirfile's format file and all that it includes, by the Dirfile Standards up to version 10. */
export async function readSpecification(
  files: DirfileFiles,
  signal: AbortSignal | undefined,
): Promise<Specification> {
  const reader = new SpecificationReader(files, signal);
  await reader.read([FOLDER_KEY], TOP_SCOPE);
  return reader.specification;
}
