import { describe } from '../../errors/describe';
import { GraticuleError } from '../../errors/graticule-error';
import { INDEX } from '../field';
import { DERIVED_TYPES, lookUp, type Parameters } from './derived-fields';
import type { DirfileFiles } from './files';
import { readLookUpTable } from './look-up-table';
import { RawField, readType } from './raw-field';
import { represent, type Signal } from './samples';
import { qualify } from './scope';
import { type Entry, type Specification, wrongAt } from './specification';
import { type Constant, parseLiteral } from './tokens';

/** A vector field, with the raw fields that it is made from. */
export interface Resolved {
  signal: Signal;
  raws: Set<RawField>;
  /** The reads that one read of it makes, of itself and of its inputs. */
  cost: number;
  categories?: readonly string[];
}

const MOST_INPUTS = 500;

const FRAME_NUMBERS: Signal = {
  samplesPerFrame: 1,
  isComplex: false,
  read: (start, end) =>
    Promise.resolve({ real: new Float64Array(end - start).map((_, i) => start + i) }),
};

/** Follows the names in a specification to the fields that they stand for. */
export class Resolver {
  /** By name. They outlast a resolver, as they hold what is known of their files. */
  readonly #raws: Map<string, RawField>;
  readonly #entries: Specification['entries'];
  readonly #files: DirfileFiles;
  readonly #resolved = new Map<Entry, Resolved | GraticuleError>();
  /** The derived fields that are being resolved, each an input of the one before. */
  readonly #chain: Entry[] = [];

  constructor({ entries }: Specification, files: DirfileFiles, raws: Map<string, RawField>) {
    this.#entries = entries;
    this.#files = files;
    this.#raws = raws;
  }

  /** The entry that is no alias behind a full name, if there is one. */
  target(name: string, passed: readonly Entry[] = []): Entry | undefined {
    const [parent, meta] = name.split('/') as [string, string?];
    const isThroughAlias = meta !== undefined && !this.#entries.has(name);
    const parentName = isThroughAlias ? (this.target(parent, passed)?.name ?? parent) : undefined;
    const entry = this.#entries.get(
      parentName === undefined ? name : `${parentName}/${meta ?? ''}`,
    );
    if (entry?.type !== 'ALIAS') return entry;
    if (passed.includes(entry) || passed.length > MOST_INPUTS)
      throw this.#cycle([...passed, entry]);
    return this.target(qualify(entry.parameters[0], entry.scope), [...passed, entry]);
  }

  vector(entry: Entry): Resolved {
    if (this.#chain.includes(entry)) {
      throw this.#cycle([...this.#chain.slice(this.#chain.indexOf(entry)), entry]);
    }
    if (this.#chain.length > MOST_INPUTS) throw this.#tooDeep(this.#chain[0]);
    let resolved = this.#resolved.get(entry);
    if (!resolved) {
      this.#chain.push(entry);
      try {
        resolved = this.#build(entry);
      } catch (cause) {
        resolved = GraticuleError.from(cause, 'corrupt-file', entry.place);
      }
      this.#chain.pop();
      this.#resolved.set(entry, resolved);
    }
    if (resolved instanceof GraticuleError) throw resolved;
    return resolved;
  }

  /** The values of a CONST or a CARRAY. */
  constants({ parameters: [typeName, ...tokens], scope, place }: Entry): Constant[] {
    const type = readType(typeName, place);
    return tokens.map((token) => {
      const value = parseLiteral(token, (scope.version ?? 9) >= 9);
      if (!value) throw wrongAt(place, `${describe(token)} is no number`);
      if (type === 'float64') return value;
      const round = type === 'float32' ? Math.fround : Math.trunc;
      return { ...value, real: round(value.real), imaginary: round(value.imaginary) };
    });
  }

  #build(entry: Entry): Resolved {
    const { name, type, place } = entry;
    const inputs: Resolved[] = [];
    const given = this.#parametersOf(entry, inputs);
    if (type === 'RAW') {
      const rate = given.integer(1);
      if (rate < 1) throw wrongAt(place, `there are ${rate} samples to a frame`);
      const raw = this.#raws.get(name) ?? new RawField(entry, rate, this.#files);
      this.#raws.set(name, raw);
      return { signal: raw, raws: new Set([raw]), cost: 1 };
    }

    const categories = type === 'SINDIR' ? this.#named(entry, 1, ['SARRAY']).parameters : undefined;
    const codes = categories?.map((_, code) => ({ real: code, imaginary: 0 }));
    const signal = codes ? lookUp(given.vector(0), codes) : DERIVED_TYPES.get(type)?.(given);
    if (!signal)
      throw wrongAt(place, `${describe(name)} is a ${type}, and so no input of a vector`);
    const cost = inputs.reduce((sum, input) => sum + input.cost, 1);
    if (cost > MOST_INPUTS) throw this.#tooDeep(entry);
    return { signal, raws: new Set(inputs.flatMap(({ raws }) => [...raws])), cost, categories };
  }

  /** `inputs` gathers the vectors that are asked for. */
  #parametersOf(entry: Entry, inputs: Resolved[]): Parameters {
    const { parameters: tokens, scope, place } = entry;
    return {
      tokens,
      vector: (position) => {
        const input = this.#input(tokens[position], entry);
        inputs.push(input);
        return input.signal;
      },
      constant: (position) => this.#constant(entry, position),
      integer: (position) => {
        const value = Math.trunc(this.#constant(entry, position).real);
        if (Number.isSafeInteger(value)) return value;
        throw wrongAt(place, `${describe(tokens[position])} is no whole number`);
      },
      list: (position) => this.constants(this.#named(entry, position, ['CARRAY', 'CONST'])),
      table: (position) => {
        const path = this.#files.locate(tokens[position], scope.folder, place);
        let table: ((x: number) => number) | undefined;
        return async (signal) =>
          (table ??= await readLookUpTable(await this.#files.metadata(path, signal), signal));
      },
      firstFrame: () => {
        const offsets = inputs.flatMap(({ raws }) => Array.from(raws, (raw) => raw.frameOffset));
        return offsets.length > 0 ? Math.min(...offsets) : 0;
      },
      wrong: (problem) => wrongAt(place, problem),
    };
  }

  #input(code: string, user: Entry): Resolved {
    const find = (written: string): Resolved | undefined => {
      const name = qualify(written, user.scope);
      if (name === INDEX) return { signal: FRAME_NUMBERS, raws: new Set(), cost: 1 };
      const entry = this.target(name);
      return entry && this.vector(entry);
    };
    const base = /^.+\.[rimaz]$/.test(code) ? find(code.slice(0, -2)) : undefined;
    const input = base ? { ...base, signal: represent(base.signal, code.slice(-1)) } : find(code);
    if (!input) throw wrongAt(user.place, `its input ${describe(code)} does not exist`);
    return input;
  }

  #named(user: Entry, position: number, types: readonly string[]): Entry {
    const code = user.parameters[position].replace(/<\d+>$/, '');
    const entry = this.target(qualify(code, user.scope));
    if (entry && types.includes(entry.type)) return entry;
    throw wrongAt(user.place, `${describe(code)} is no ${types.join(' or ')}`);
  }

  /** A literal, a CONST, or an element of a CARRAY as `name<2>`. */
  #constant(user: Entry, position: number): Constant {
    const token = user.parameters[position];
    const literal = parseLiteral(token, (user.scope.version ?? 9) >= 9);
    if (literal) return literal;
    const values = this.constants(this.#named(user, position, ['CONST', 'CARRAY']));
    const value = values.at(Number(/<(\d+)>$/.exec(token)?.[1] ?? 0));
    if (!value) throw wrongAt(user.place, `${describe(token)} lies beyond the end of its list`);
    return value;
  }

  #cycle(entries: readonly Entry[]): GraticuleError {
    const names = entries.slice(0, 12).map(({ name }) => name);
    return wrongAt(entries[0].place, `these fields make a cycle: ${names.join(' → ')}`);
  }

  #tooDeep({ name, place }: Entry): GraticuleError {
    return new GraticuleError(
      'limit-exceeded',
      `${place}: ${describe(name)} has more than ${MOST_INPUTS} inputs, counting theirs too.`,
    );
  }
}
