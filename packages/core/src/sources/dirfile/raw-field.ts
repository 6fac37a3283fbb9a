import { describe } from '../../errors/describe';
import {
  decodeNumbers,
  NUMBER_BYTES,
  type NumberType,
  toLittleEndian,
  WORD,
} from '../binary/number-types';
import { type FileChange, peek, renewSnapshot, type Snapshot } from '../bytes/snapshot';
import { MissingFileError, unsupportedFeature } from '../file-errors';
import type { DirfileFiles } from './files';
import { mapParts, type Samples, type Signal } from './samples';
import type { Storage } from './scope';
import { type Entry, wrongAt } from './specification';

const TYPES = new Map<string, NumberType>([
  ...(['int8', 'uint8', 'int16', 'uint16', 'int32', 'uint32'] as const).map(named),
  ...(['int64', 'uint64', 'float32', 'float64'] as const).map(named),
  ['FLOAT', 'float32'],
  ['DOUBLE', 'float64'],
  ['COMPLEX64', 'float32'],
  ['COMPLEX128', 'float64'],
  ['c', 'uint8'],
  ['u', 'uint16'],
  ['s', 'int16'],
  ['U', 'uint32'],
  ['i', 'int32'],
  ['S', 'int32'],
  ['f', 'float32'],
  ['d', 'float64'],
]);

function named(type: NumberType): [string, NumberType] {
  return [type.toUpperCase(), type];
}

/** The type that a format file calls `token`; of each part, if it is complex. */
export function readType(token: string, place: string): NumberType {
  const type = TYPES.get(token);
  if (!type) throw wrongAt(place, `there is no data type ${describe(token)}`);
  return type;
}

function swapHalves(bytes: Uint8Array): Uint8Array {
  return bytes.map((_, at) => bytes[at ^ 4]);
}

function decode(
  stored: Uint8Array,
  type: NumberType,
  isComplex: boolean,
  storage: Storage,
): Samples {
  const bytes = storage.isArm && type === 'float64' ? swapHalves(stored) : stored;
  const numbers = decodeNumbers(bytes, type, storage.isLittleEndian);
  if (isComplex) {
    const part = (which: number): Float64Array =>
      new Float64Array(numbers.length / 2).map((_, i) => numbers[2 * i + which]);
    return { real: part(0), imaginary: part(1) };
  }
  const isRounded = type.endsWith('int64') && !numbers.every(Number.isSafeInteger);
  if (!isRounded) return { real: numbers };
  const words = new Uint32Array(toLittleEndian(bytes, 8, storage.isLittleEndian));
  // Rounding moves an integer by less than 2¹¹, so its low word tells by how much.
  return {
    real: numbers,
    remainder: numbers.map((value, i) => (words[2 * i] - (value % WORD)) | 0),
  };
}

/** A field that is stored in a file of its own. */
export class RawField implements Signal {
  readonly samplesPerFrame: number;
  readonly isComplex: boolean;
  /** The whole frames that it is known to have. */
  frameCount: number | undefined;
  storedBytes = 0;

  readonly #files: DirfileFiles;
  readonly #path: string;
  readonly #type: NumberType;
  readonly #storage: Storage;
  #snapshot: Snapshot | undefined;
  #opening: Promise<Snapshot> | undefined;

  constructor({ written, parameters, scope, place }: Entry, rate: number, files: DirfileFiles) {
    this.samplesPerFrame = rate;
    this.isComplex = parameters[0].startsWith('COMPLEX');
    this.#files = files;
    this.#path = files.locate(written.replace(/^\.(?!\.)/, ''), scope.folder, place);
    this.#type = readType(parameters[0], place);
    this.#storage = scope.storage;
  }

  /** The first frame that is stored. */
  get frameOffset(): number {
    return this.#storage.frameOffset;
  }

  get #sampleBytes(): number {
    return NUMBER_BYTES[this.#type] * (this.isComplex ? 2 : 1);
  }

  /** Finds the length where that is cheap. What goes wrong is left for a read to report. */
  async glance(signal: AbortSignal | undefined): Promise<void> {
    if (this.#snapshot || (this.#storage.encoding ?? 'none') !== 'none') return;
    const found = await peek(this.#files.source(this.#path), 1, signal).catch(() => undefined);
    if (found?.status.size !== undefined) this.#setSize(found.status.size);
  }

  /** From the first call on, the file is followed. */
  async open(signal: AbortSignal | undefined): Promise<Snapshot> {
    if (this.#snapshot) return this.#snapshot;
    // Shared by all who wait for it, so that no one's signal ends it.
    this.#opening ??= this.#find().finally(() => (this.#opening = undefined));
    const snapshot = await this.#opening;
    signal?.throwIfAborted();
    return snapshot;
  }

  /** Looks at the file, if it is followed. `adopt` then takes on what was found. */
  async renew(signal: AbortSignal | undefined): Promise<{ change: FileChange; adopt(): void }> {
    if (!this.#snapshot) return { change: 'none', adopt: () => undefined };
    const [next, change] = await renewSnapshot(this.#snapshot, this.#files.quietly(signal));
    return { change, adopt: () => this.#adopt(next) };
  }

  /** Drops a length that was only glanced at, once the dirfile has moved on. */
  forgetGlance(): void {
    if (!this.#snapshot) this.frameCount = undefined;
  }

  async read(start: number, end: number, signal: AbortSignal | undefined): Promise<Samples> {
    const { view } = await this.open(signal);
    const size = this.#sampleBytes;
    const firstStored = this.frameOffset * this.samplesPerFrame;
    const clip = (sample: number): number =>
      Math.max(0, Math.min(sample - firstStored, Math.floor(view.size / size)));
    const bytes = await view.read(clip(start) * size, clip(end) * size, { signal });
    const samples = decode(bytes, this.#type, this.isComplex, this.#storage);
    if (samples.real.length === end - start) return samples;

    return mapParts(samples, (part) => {
      const padded = new Float64Array(end - start).fill(NaN);
      if (part.length > 0) padded.set(part, firstStored + clip(start) - start);
      return padded;
    });
  }

  async #find(): Promise<Snapshot> {
    const { encoding } = this.#storage;
    const plain = (): Promise<Snapshot> => this.#files.snapshot(this.#path, false, undefined);
    const packed = (): Promise<Snapshot> =>
      this.#files.snapshot(`${this.#path}.gz`, true, undefined);
    if (encoding !== undefined && encoding !== 'none' && encoding !== 'gzip') {
      const advice = 'Recode it to none or gzip with GetData.';
      throw unsupportedFeature(this.#files.name, `the encoding ${describe(encoding)}`, advice);
    }
    const snapshot = await (encoding === 'gzip' ? packed() : plain()).catch((error: unknown) => {
      if (encoding !== undefined || !(error instanceof MissingFileError)) throw error;
      return packed().catch((second: unknown) => {
        throw second instanceof MissingFileError ? error : second;
      });
    });
    this.#adopt(snapshot);
    return snapshot;
  }

  #adopt(snapshot: Snapshot): void {
    this.#snapshot = snapshot;
    this.#setSize(snapshot.view.size);
  }

  #setSize(size: number): void {
    this.storedBytes = size;
    this.frameCount =
      this.frameOffset + Math.floor(size / this.#sampleBytes / this.samplesPerFrame);
  }
}
