import type { Observable } from '../../arrays/observable';
import { GraticuleError } from '../../errors/graticule-error';
import type { FieldKind } from '../field';
import type { Source, SourceDescription } from '../source';
import type { FieldRange, Mirror } from './mirrors';

/** All that it takes to make a binding again, as plain data. */
export interface BindingDescription {
  source: SourceDescription;
  field: string;
  kind: FieldKind;
  range: FieldRange;
}

/** What keeps a column, a matrix, a scalar or a string like a range of a source's field. */
export interface Binding {
  readonly source: Source;
  readonly field: string;
  readonly kind: FieldKind;
  readonly range: FieldRange;
  /** Empty until the first read is done, which `source.settled()` awaits. */
  readonly object: Observable;
  /** Why the last read failed. The object then keeps its data, unless the field is gone. */
  readonly error: GraticuleError | undefined;
  /** Reads another range into the same object. */
  setRange(range: FieldRange): void;
  /** Leaves the object as it is from now on. */
  stop(): void;
  toJSON(): BindingDescription;
}

/** What a binding needs of its source. */
interface Owner {
  source: Source;
  requestUpdate(): void;
  release(binding: LiveBinding): void;
}

export class LiveBinding implements Binding {
  readonly field: string;
  readonly kind: FieldKind;
  error: GraticuleError | undefined;

  readonly #owner: Owner;
  readonly #mirror: Mirror;
  #range: FieldRange;
  /** The first frame that the object may have wrong; `undefined` while it is up to date. */
  #firstAltered: number | undefined = 0;
  /** What a damaged file or a wrong range spoils is not tried again until either changes. */
  #hasGivenUp = false;
  /** Ends the read that is under way, when its result is no longer wanted. */
  #reading = new AbortController();

  constructor(
    owner: Owner,
    { name, kind }: { name: string; kind: FieldKind },
    mirror: Mirror,
    range: FieldRange,
  ) {
    mirror.checkRange('bind', range);
    this.field = name;
    this.kind = kind;
    this.#owner = owner;
    this.#mirror = mirror;
    this.#range = structuredClone(range);
  }

  get source(): Source {
    return this.#owner.source;
  }

  get range(): FieldRange {
    return this.#range;
  }

  get object(): Observable {
    return this.#mirror.object;
  }

  setRange(range: FieldRange): void {
    this.#mirror.checkRange('setRange', range);
    this.#range = structuredClone(range);
    this.#reading.abort();
    this.invalidate(0);
    this.#owner.requestUpdate();
  }

  stop(): void {
    this.#reading.abort();
    this.#owner.release(this);
  }

  toJSON(): BindingDescription {
    const { source, field, kind, range } = this;
    return { source: source.toJSON(), field, kind, range };
  }

  invalidate(firstAltered: number): void {
    this.#firstAltered = Math.min(this.#firstAltered ?? Infinity, firstAltered);
    this.#hasGivenUp = false;
  }

  /** Reads what has changed, if anything, and returns the step that shows it. It never rejects. */
  async fetch(): Promise<(() => void) | undefined> {
    const firstAltered = this.#firstAltered;
    if (firstAltered === undefined || this.#hasGivenUp) return undefined;
    this.#reading = new AbortController();
    const { signal } = this.#reading;

    const show = await this.#mirror.fetch(this.#range, firstAltered, signal).then(
      (publish) => () => this.#succeed(publish),
      (cause: unknown) => () => this.#fail(GraticuleError.from(cause, 'read-failed', this.field)),
    );
    return () => {
      if (!signal.aborted) show();
    };
  }

  #succeed(publish: () => void): void {
    this.#firstAltered = undefined;
    this.error = undefined;
    publish();
  }

  #fail(error: GraticuleError): void {
    this.error = error;
    this.#hasGivenUp = error.code !== 'read-failed';
    if (error.code === 'unknown-name') this.#mirror.clear();
  }
}
