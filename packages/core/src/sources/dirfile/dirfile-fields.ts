import { describe } from '../../errors/describe';
import { GraticuleError } from '../../errors/graticule-error';
import type { FieldLabels, FieldReader, OwnVectorReader } from '../field';
import type { WarningList } from '../text/warnings';
import type { Resolved, Resolver } from './resolver';
import { represent, REPRESENTATIONS } from './samples';
import { type Entry, type Specification, wrongAt } from './specification';

function listField(
  labels: FieldLabels,
  values: readonly number[] | readonly string[],
): FieldReader {
  return {
    ...labels,
    kind: 'vector',
    columnKind: typeof values[0] === 'string' ? 'category' : 'number',
    frameCount: values.length,
    read: ({ start, end }) => values.slice(start, end),
  };
}

/** A complex field is listed as its four representations. By its own name it is its real part. */
function withParts(
  labels: FieldLabels,
  isComplex: boolean,
  make: (labels: FieldLabels, suffix: string) => FieldReader,
): FieldReader[] {
  if (!isComplex) return [make(labels, 'z')];
  const parts = Array.from(REPRESENTATIONS.keys(), (suffix) => {
    const unit = suffix === 'a' ? 'rad' : labels.unit;
    return make({ ...labels, name: `${labels.name}.${suffix}`, unit }, suffix);
  });
  return [...parts, make({ ...labels, hidden: true }, 'z')];
}

function vectorFields(
  labels: FieldLabels,
  resolved: Resolved,
  frameCount: () => number,
): FieldReader[] {
  const { raws, categories } = resolved;
  return withParts(labels, resolved.signal.isComplex, (own, suffix): OwnVectorReader => {
    const signal = represent(resolved.signal, suffix);
    return {
      ...own,
      kind: 'vector',
      samplesPerFrame: signal.samplesPerFrame,
      columnKind: categories ? 'category' : 'number',
      categories,
      // A frame counts once the reference field, and every file of this one, holds all of it.
      get frameCount() {
        return Math.min(frameCount(), ...Array.from(raws, (raw) => raw.frameCount ?? Infinity));
      },
      async measure(stop) {
        await Promise.all(Array.from(raws, (raw) => raw.open(stop)));
      },
      read: async (asked) => (await signal.read(asked.start, asked.end, asked.signal)).real,
    };
  });
}

function fieldsOf(
  labels: FieldLabels,
  entry: Entry,
  resolver: Resolver,
  frameCount: () => number,
): FieldReader[] {
  const { type, parameters } = entry;
  if (type === 'STRING') return [{ ...labels, kind: 'string', read: () => parameters[0] }];
  if (type === 'SARRAY') return [listField(labels, parameters)];
  if (type !== 'CONST' && type !== 'CARRAY')
    return vectorFields(labels, resolver.vector(entry), frameCount);

  const constants = resolver.constants(entry);
  return withParts(labels, parameters[0].startsWith('COMPLEX'), (own, suffix) => {
    const values = constants.map(
      ({ real, imaginary }) => REPRESENTATIONS.get(suffix)?.(real, imaginary) ?? real,
    );
    return type === 'CONST'
      ? { ...own, kind: 'scalar', read: () => values[0] }
      : listField(own, values);
  });
}

/** A field that is defined wrongly spoils no other. It is warned of, and reading it says why. */
function brokenField(name: string, error: GraticuleError): OwnVectorReader {
  const fail = (): Promise<never> => Promise.reject(error);
  return { name, kind: 'vector', hidden: true, frameCount: 0, measure: fail, read: fail };
}

/** The metafields of each field, by its name. */
function metafieldsByParent({ entries }: Specification): Map<string, Entry[]> {
  const byParent = new Map<string, Entry[]>();
  for (const entry of entries.values()) {
    const [parent, meta] = entry.name.split('/') as [string, string?];
    if (meta !== undefined) byParent.set(parent, [...(byParent.get(parent) ?? []), entry]);
  }
  return byParent;
}

/** Every field of a dirfile, with its aliases and metafields. `frameCount` gives the dirfile's length. */
export function listFields(
  specification: Specification,
  resolver: Resolver,
  frameCount: () => number,
  warnings: WarningList,
): FieldReader[] {
  const metafields = metafieldsByParent(specification);

  function describeEntry(name: string, place: string, hidden: boolean): FieldReader[] {
    try {
      const entry = resolver.target(name);
      if (!entry) throw wrongAt(place, `the target of the alias ${describe(name)} does not exist`);
      const metas = metafields.get(entry.name) ?? [];
      const texts = metas.filter(({ type }) => type === 'STRING');
      const attributes: Partial<Record<string, string>> = Object.fromEntries(
        texts.map((meta) => [meta.name.slice(entry.name.length + 1), meta.parameters[0]]),
      );
      const labels = {
        name,
        hidden,
        unit: attributes.units,
        attributes: attributes as Record<string, string>,
      };
      const isAliased = entry.name !== name && !name.includes('/');
      const throughAlias = (isAliased ? metas : []).flatMap((meta) =>
        describeEntry(name + meta.name.slice(entry.name.length), meta.place, true),
      );
      return [...fieldsOf(labels, entry, resolver, frameCount), ...throughAlias];
    } catch (cause) {
      const error = GraticuleError.from(cause, 'corrupt-file', place);
      warnings.add({ column: name }, `this cannot be read. ${error.message}`);
      return [brokenField(name, error)];
    }
  }
  return [...specification.entries.values()].flatMap(({ name, place }) =>
    describeEntry(name, place, specification.hidden.has(name)),
  );
}
