import type { Attributes, FieldLabels, FieldReader, SampleRequest } from '../field';

type Samples = ArrayLike<number> | readonly string[];

/** An array of any shape, whose last dimension runs fastest. */
export interface ArrayDescription extends FieldLabels {
  shape: readonly number[];
  columnKind?: 'time' | 'category';
  read(request: Omit<SampleRequest, 'frame'>): Promise<Samples>;
}

export function product(lengths: readonly number[]): number {
  return lengths.reduce((total, length) => total * length, 1);
}

/**
 * The field for an array: a scalar or a string with no dimension, a vector with one, and with more
 * a matrix, whose frames are its planes. Texts of more dimensions are one long vector.
 */
export function arrayField(description: ArrayDescription): FieldReader {
  const { shape, columnKind, ...rest } = description;
  const isText = columnKind === 'category';
  if (shape.length === 0) {
    const first = async (signal?: AbortSignal): Promise<string | number> =>
      (await description.read({ start: 0, end: 1, signal }))[0];
    return isText
      ? { ...rest, kind: 'string', read: async (signal) => String(await first(signal)) }
      : { ...rest, kind: 'scalar', read: async (signal) => Number(await first(signal)) };
  }
  if (shape.length === 1 || isText) {
    return { ...rest, kind: 'vector', columnKind, frameCount: product(shape) };
  }

  const [height, width] = shape.slice(-2);
  function read({ frame, start, end, signal }: SampleRequest): Promise<ArrayLike<number>> {
    const before = frame * width * height;
    const request = { start: before + start, end: before + end, signal };
    return description.read(request) as Promise<ArrayLike<number>>;
  }
  return { ...rest, kind: 'matrix', width, height, frameCount: product(shape.slice(0, -2)), read };
}

/** A scalar, a string or a short vector for each attribute, named `prefix` and then its own name. */
export function attributeFields(attributes: Attributes, prefix = ''): FieldReader[] {
  return Object.entries(attributes).map(([key, value]): FieldReader => {
    const name = prefix + key;
    if (typeof value === 'string') return { name, kind: 'string', read: () => value };
    if (typeof value === 'number') return { name, kind: 'scalar', read: () => value };
    return {
      name,
      kind: 'vector',
      frameCount: value.length,
      read: ({ start, end }) => value.slice(start, end),
    };
  });
}

/** An array whose `read` gives two numbers for each item, as its parts: `name.r` and `name.i`. */
export function complexParts(array: ArrayDescription): ArrayDescription[] {
  return ['r', 'i'].map((suffix, part) => ({
    ...array,
    name: `${array.name}.${suffix}`,
    async read(asked) {
      const pairs = (await array.read(asked)) as ArrayLike<number>;
      return new Float64Array(pairs.length / 2).map((_, i) => pairs[2 * i + part]);
    },
  }));
}
