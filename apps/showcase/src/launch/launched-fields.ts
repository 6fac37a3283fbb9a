import { type Column, type Matrix, openSource, type Source, type Store } from '@graticule/core';
import type { Launch, LaunchItem } from '../../server/launch';
import { freeName } from '../workspace/names';

function sourceKey({ file, settings }: LaunchItem): string {
  return JSON.stringify([file, settings]);
}

/** Binds the fields that a command line names, each once for each range. */
export class LaunchedFields {
  readonly #store: Store;
  readonly #files: Launch['files'];
  readonly #sources = new Map<string, Source>();
  readonly #bound = new Map<string, Column | Matrix>();

  constructor(store: Store, files: Launch['files']) {
    this.#store = store;
    this.#files = files;
  }

  async open(item: LaunchItem): Promise<void> {
    if (this.#sources.has(sourceKey(item))) return;
    const { name, url } = this.#files[item.file];
    this.#sources.set(sourceKey(item), await openSource(url, { ...item.settings, name }));
  }

  column(item: LaunchItem, field: string): Column {
    return this.#bind(item, field, item.range) as Column;
  }

  /** The first frame chooses the plane. */
  matrix(item: LaunchItem): Matrix {
    const { start, last, skip, boxcar } = item.range;
    const frame = last === undefined ? start : -1;
    return this.#bind(item, item.field, { frame, skip, boxcar }) as Matrix;
  }

  #bind(item: LaunchItem, typed: string, range: object): Column | Matrix {
    const source = this.#sources.get(sourceKey(item));
    if (!source) throw new Error(`${this.#files[item.file].name} is not open.`);
    const field = source.field(typed).name;
    const key = JSON.stringify([sourceKey(item), field, range]);
    const title = /^\d+$/.test(field) ? `Column ${field}` : field;
    const name = freeName(this.#store, this.#files.length > 1 ? `${source.name}: ${title}` : title);
    const object =
      this.#bound.get(key) ??
      (this.#store.bind(name, source, field, range).object as Column | Matrix);
    this.#bound.set(key, object);
    return object;
  }
}
