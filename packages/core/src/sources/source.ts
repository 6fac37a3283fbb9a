import type { Column } from '../arrays/column';
import type { FullGrid } from '../arrays/grid';
import type { Matrix } from '../arrays/matrix';
import type { Scalar, StringValue } from '../arrays/scalar';
import { checkOptionNames, checkPositive } from '../errors/check';
import type { GraticuleError } from '../errors/graticule-error';
import type { SourceLocation } from './bytes/byte-source';
import { type ReadControls, splitControls } from './bytes/pump';
import { describeField, type Field, type FieldKind } from './field';
import { FieldAccess } from './field-access';
import { checkFrameRange, type FrameRange, selectFrames } from './frame-range';
import { type Binding, LiveBinding } from './live/binding';
import { Follower } from './live/follower';
import { type FieldRange, mirrorOf } from './live/mirrors';
import { Updater } from './live/updater';
import { checkMatrixRange, type MatrixRange } from './matrix-range';
import type { SourceSettings } from './source-options';
import type { SourceReader } from './source-reader';
import type { Dialect } from './text/dialect';
import type { ReadWarning } from './text/warnings';

/** The options of `Source.follow`. */
export interface FollowOptions {
  /** Milliseconds between looks at the file. Default 500. */
  interval?: number;
}

/** The options of `Source.bind`. */
export interface BindOptions {
  range?: FieldRange;
  /** The object's name. Default: the field's. */
  name?: string;
  /** For a name that two fields have, as a picture's `GRAY` does. Default: the listed one's. */
  kind?: FieldKind;
}

/** All that it takes to open a source again, as plain data. */
export interface SourceDescription {
  name: string;
  /** `undefined` for a `File`, bytes or a stream, which only their owner can give again. */
  location: SourceLocation | undefined;
  /** The options that it was opened with. */
  settings: SourceSettings;
}

interface ObjectOfField {
  vector: Column;
  matrix: Matrix;
  scalar: Scalar;
  string: StringValue;
}

/** A stream's rows are handed on about once a frame of the screen. */
const STREAM_DELAY_MS = 16;

/** An open file, dirfile or stream. Make one with `openSource`, `openStream` or `openPath`. */
export class Source {
  readonly name: string;
  /** The format's name, such as `text`, `dirfile` or `fits`. */
  readonly format: string;
  /** Whether there can be more to follow, as for a URL or a path, and not for a `File` or bytes. */
  readonly canChange: boolean;

  readonly #description: SourceDescription;
  readonly #reader: SourceReader;
  readonly #access: FieldAccess;
  readonly #updater: Updater;
  readonly #follower = new Follower((signal) => this.refresh({ signal }));
  /** The bindings behind `column`, `matrix`, `scalar` and `string`, by what was asked. */
  readonly #shared = new Map<string, Binding>();
  #fields: { version: number; list: readonly Field[] } | undefined;

  /** @internal */
  constructor(
    reader: SourceReader,
    {
      format,
      canChange,
      ...description
    }: SourceDescription & { format: string; canChange: boolean },
  ) {
    this.name = description.name;
    this.format = format;
    this.canChange = canChange;
    this.#description = description;
    this.#reader = reader;
    this.#access = new FieldAccess(this.name, reader);
    this.#updater = new Updater(this.name, reader);
    reader.listen?.(() => this.#follower.nudge(STREAM_DELAY_MS));
  }

  /** The frames that `INDEX` counts. */
  get frameCount(): number {
    return this.#access.index.frameCount;
  }

  /** The file's own fields in their order, then `INDEX`, the frame number. */
  get fields(): readonly Field[] {
    const { version } = this;
    if (this.#fields?.version !== version) {
      this.#fields = { version, list: this.#access.index.listed.map(describeField) };
    }
    return this.#fields.list;
  }

  /** The file's title and remarks, a line each. */
  get header(): readonly string[] {
    return this.#reader.contents.header ?? [];
  }

  get warnings(): readonly ReadWarning[] {
    return this.#reader.contents.warnings ?? [];
  }

  /** How a text file was read. */
  get dialect(): Dialect | undefined {
    return this.#reader.contents.dialect;
  }

  /** Why the source, or an object that follows it, is not up to date. */
  get error(): GraticuleError | undefined {
    return this.#updater.error;
  }

  /** Whether the last read failed, so that the data is as it was before. */
  get isStale(): boolean {
    return this.error !== undefined;
  }

  get isPaused(): boolean {
    return this.#follower.isPaused;
  }

  /** Rises whenever the data, `error` or `isPaused` changes. */
  get version(): number {
    return this.#updater.version;
  }

  /** One field, also if it is not listed. `name` may be a position, `'1'` being the first. */
  field(name: string): Field {
    return describeField(this.#access.index.find(name));
  }

  /** A copy of a vector's samples. A read ends at the first sample of its last frame. */
  async readVector(name: string, options: FrameRange & ReadControls = {}): Promise<Float64Array> {
    const [range, controls] = splitControls('readVector', options);
    checkFrameRange('readVector', range);
    const field = this.#access.index.find(name, 'vector');
    await this.#access.measure(field, controls);
    return this.#access.readVector(field, selectFrames(field, range), controls);
  }

  /** A copy of a matrix, by default the first, or of a part of it at its own coordinates. */
  async readMatrix(name?: string, options: MatrixRange & ReadControls = {}): Promise<FullGrid> {
    const [range, controls] = splitControls('readMatrix', options);
    checkMatrixRange('readMatrix', range);
    const { index } = this.#access;
    return this.#access.readMatrix(
      index.find(name ?? index.firstMatrix, 'matrix'),
      range,
      controls,
    );
  }

  async readScalar(name: string, controls: ReadControls = {}): Promise<number> {
    return this.#access.readValue(this.#access.index.find(name, 'scalar'), controls);
  }

  async readString(name: string, controls: ReadControls = {}): Promise<string> {
    return this.#access.readValue(this.#access.index.find(name, 'string'), controls);
  }

  /**
   * A vector as a column that follows the file: the same one for the same range. It is empty until
   * it has been read, which `settled` awaits; a whole column of text is there at once.
   */
  column(name: string, range: FrameRange = {}): Column {
    checkFrameRange('column', range);
    const isWhole = Object.values(range).every((value) => value === undefined);
    const held = isWhole ? this.#access.index.find(name, 'vector').column?.() : undefined;
    return held ?? this.#share(name, 'vector', range);
  }

  /** A matrix that follows the file, as `column` does. */
  matrix(name = this.#access.index.firstMatrix, range: MatrixRange = {}): Matrix {
    checkMatrixRange('matrix', range);
    return this.#share(name, 'matrix', range);
  }

  scalar(name: string): Scalar {
    return this.#share(name, 'scalar', {});
  }

  string(name: string): StringValue {
    return this.#share(name, 'string', {});
  }

  /** Makes an object of its own that follows a field, and whose range can be changed. */
  bind(field: string, options: BindOptions = {}): Binding {
    checkOptionNames('bind', options, ['range', 'name', 'kind']);
    const reader = this.#access.index.find(field, options.kind);
    const { range = {}, name = reader.name } = options;
    const updater = this.#updater;
    const owner = {
      source: this,
      requestUpdate: () => updater.requestUpdate(),
      release(binding: LiveBinding): void {
        updater.bindings.delete(binding);
        if (binding.error) updater.requestUpdate();
      },
    };
    const binding = new LiveBinding(
      owner,
      reader,
      mirrorOf(this.#access, reader, name, range),
      range,
    );
    updater.bindings.add(binding);
    updater.requestUpdate();
    return binding;
  }

  /** Resolves when every read and refresh begun so far is over. A failure is then in `error`. */
  settled(): Promise<void> {
    return this.#updater.settled();
  }

  /**
   * Reads what was added to the file, or all of it again if it shrank or was replaced, and says
   * whether there was anything. A half-written line or frame waits for its end.
   */
  refresh(options: { signal?: AbortSignal } = {}): Promise<boolean> {
    return this.canChange ? this.#updater.refresh(options.signal) : Promise.resolve(false);
  }

  /** Refreshes until the returned function is called. After a failure it tries ever less often. */
  follow(options: FollowOptions = {}): () => void {
    checkOptionNames('follow', options, ['interval']);
    const { interval = 500 } = options;
    checkPositive('follow', 'interval', interval);
    const isPolled = this.canChange && !this.#reader.listen;
    return isPolled ? this.#follower.add(interval) : () => undefined;
  }

  /** Holds the data still. A stream's rows are kept meanwhile, and `refresh` still works. */
  pause(): void {
    this.#setPaused(true);
  }

  /** Catches up at once, and follows again. */
  resume(): void {
    this.#setPaused(false);
  }

  /** Stops all following, and lets go of a stream. The data stays. */
  close(): void {
    this.#reader.close?.();
    this.#follower.stop();
  }

  /** Calls `listener` whenever `version` rises. */
  readonly subscribe = (listener: () => void): (() => void) =>
    this.#updater.listeners.add(listener);

  toJSON(): SourceDescription {
    return this.#description;
  }

  #setPaused(isPaused: boolean): void {
    if (isPaused === this.isPaused) return;
    this.#follower.setPaused(isPaused);
    this.#updater.announce();
  }

  #share<Kind extends FieldKind>(name: string, kind: Kind, range: FieldRange): ObjectOfField[Kind] {
    const field = this.#access.index.find(name, kind).name;
    const given = Object.entries(range).filter(([, value]) => value !== undefined);
    const key = JSON.stringify([field, kind, given.sort()]);
    const binding = this.#shared.get(key) ?? this.bind(field, { kind, range });
    this.#shared.set(key, binding);
    return binding.object as ObjectOfField[Kind];
  }
}
