import type { Observable } from '../arrays/observable';
import type { Binding, BindingDescription } from '../sources/live/binding';
import type { FieldRange } from '../sources/live/mirrors';
import type { Source } from '../sources/source';
import { mirror } from './shadows';

/** An object's tie to a field, which outlasts its binding: through an undo, and in a saved store. */
export class Link {
  /** `undefined` in a loaded store, until it is resumed. */
  source: Source | undefined;
  binding: Binding | undefined;

  readonly #object: Observable;
  #description: BindingDescription;
  #stopMirroring: (() => void) | undefined;

  constructor(object: Observable, from: Binding | BindingDescription) {
    this.#object = object;
    this.binding = 'toJSON' in from ? from : undefined;
    this.source = this.binding?.source;
    this.#description = 'toJSON' in from ? from.toJSON() : from;
  }

  get description(): BindingDescription {
    return this.binding?.toJSON() ?? this.#description;
  }

  /** Throws, and stays as it was, if the source has no such field. */
  connect(source: Source): void {
    source.field(this.#description.field);
    this.source = source;
    this.start();
  }

  setRange(range: FieldRange): void {
    if (this.binding) this.binding.setRange(range);
    else this.#description = { ...this.#description, range };
  }

  start(): void {
    if (this.binding || !this.source) return;
    const { field, kind, range } = this.#description;
    const binding = this.source.bind(field, { kind, range });
    this.#stopMirroring = binding.object.subscribe(() => mirror(this.#object, binding.object));
    this.binding = binding;
  }

  stop(): void {
    this.#description = this.description;
    this.#stopMirroring?.();
    this.binding?.stop();
    this.binding = undefined;
  }
}
