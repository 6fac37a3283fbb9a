import type { FullGrid } from '../arrays/grid';
import { countOf, describe } from '../errors/describe';
import { GraticuleError } from '../errors/graticule-error';
import type { ReadControls } from './bytes/pump';
import type {
  MatrixReader,
  OwnVectorReader,
  ScalarReader,
  StringReader,
  VectorReader,
} from './field';
import { FieldIndex } from './field-index';
import { corruptFile } from './file-errors';
import type { Selection } from './frame-range';
import { type MatrixRange, readPlane } from './matrix-range';
import { readSamples, type SampleSupply } from './read-samples';
import type { SourceContents, SourceReader } from './source-reader';
import { Categories } from './text/categories';

/** Reads the fields that a reader has at the moment, and names the file in whatever goes wrong. */
export class FieldAccess {
  readonly #name: string;
  readonly #reader: SourceReader;
  /** By field. They outlast a reload, so that an index keeps its meaning. */
  readonly #categories = new Map<string, Categories>();
  #indexed: { contents: SourceContents; index: FieldIndex } | undefined;

  constructor(name: string, reader: SourceReader) {
    this.#name = name;
    this.#reader = reader;
  }

  get index(): FieldIndex {
    const { contents } = this.#reader;
    if (this.#indexed?.contents !== contents) {
      this.#indexed = { contents, index: new FieldIndex(this.#name, contents) };
    }
    return this.#indexed.index;
  }

  /** The texts that a vector's numbers stand for. The list grows as more of it is read. */
  categoriesOf(field: VectorReader): readonly string[] | undefined {
    if (field.columnKind !== 'category') return undefined;
    return field.categories ?? this.#encoderOf(field.name).names;
  }

  /** Makes a field's `frameCount` exact, where that takes a look at its files. */
  measure(field: OwnVectorReader, controls: ReadControls): Promise<void> {
    return this.#attempt(field, controls, async () => field.measure?.(controls.signal));
  }

  readVector(field: VectorReader, part: Selection, controls: ReadControls): Promise<Float64Array> {
    return this.#attempt(field, controls, () =>
      readSamples(this.#supply(field, 0), part, controls),
    );
  }

  readMatrix(field: MatrixReader, range: MatrixRange, controls: ReadControls): Promise<FullGrid> {
    return this.#attempt(field, controls, async () => {
      const { frameCount = 1, defaultFrame = 0 } = field;
      const asked = range.frame ?? defaultFrame;
      const frame = asked < 0 ? frameCount + asked : asked;
      if (range.frame !== undefined && (frame < 0 || frame >= frameCount)) {
        throw new GraticuleError(
          'out-of-range',
          `${this.#name}: frame is ${asked}, but ${describe(field.name)} has ${countOf(frameCount, 'frame')}.`,
        );
      }
      const plane =
        frameCount === 0
          ? { width: 0, height: 0 }
          : ((await field.shapeOf?.(frame, controls.signal)) ?? field);
      return readPlane(this.#supply(field, frame), plane, range, controls);
    });
  }

  readValue(field: ScalarReader, controls: ReadControls): Promise<number>;
  readValue(field: StringReader, controls: ReadControls): Promise<string>;
  readValue(field: ScalarReader | StringReader, controls: ReadControls): Promise<number | string> {
    return this.#attempt(field, controls, async () => field.read(controls.signal));
  }

  async #attempt<T>(
    field: { name: string },
    { signal }: ReadControls,
    read: () => Promise<T>,
  ): Promise<T> {
    try {
      signal?.throwIfAborted();
      return await read();
    } catch (cause) {
      signal?.throwIfAborted();
      const context = `${this.#name}: ${describe(field.name)} cannot be read`;
      throw GraticuleError.from(cause, 'corrupt-file', context);
    }
  }

  #encoderOf(name: string): Categories {
    const categories = this.#categories.get(name) ?? new Categories();
    this.#categories.set(name, categories);
    return categories;
  }

  #supply(field: VectorReader | MatrixReader, frame: number): SampleSupply {
    const { name, blockLength } = field;
    return {
      sourceName: this.#name,
      fieldName: name,
      blockLength,
      storedBytes: this.#reader.contents.storedBytes?.() ?? Infinity,
      read: async (start, end, signal) => {
        const samples = await field.read({ start, end, frame, signal });
        if (samples.length !== end - start) {
          const given = countOf(samples.length, 'sample');
          throw corruptFile(
            this.#name,
            `${describe(name)} gave ${given} in place of ${end - start}`,
          );
        }
        if (typeof samples[0] !== 'string') return samples as ArrayLike<number>;
        return this.#encoderOf(name).encode(samples as readonly string[]);
      },
    };
  }
}
