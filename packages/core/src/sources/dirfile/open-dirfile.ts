import { describe } from '../../errors/describe';
import { GraticuleError } from '../../errors/graticule-error';
import type { Snapshot } from '../bytes/snapshot';
import { corruptFile } from '../file-errors';
import type { SourceOptions } from '../source-options';
import type { Change, SourceContents, SourceReader } from '../source-reader';
import { WarningList } from '../text/warnings';
import { listFields } from './dirfile-fields';
import { DirfileFiles } from './files';
import { RawField } from './raw-field';
import { Resolver } from './resolver';
import { readSpecification, type Specification } from './specification';

/** A dirfile may have thousands. The lengths of the others are found when they are first read. */
const MOST_MEASURED_ON_OPENING = 64;

/** A dirfile as its format files define it at one time. */
class Dirfile {
  contents: SourceContents;
  readonly files: DirfileFiles;
  readonly #specification: Specification;
  readonly #raws = new Map<string, RawField>();
  readonly #reference: RawField | undefined;

  constructor(files: DirfileFiles, specification: Specification) {
    this.files = files;
    this.#specification = specification;
    this.#reference = this.#findReference();
    this.contents = this.#describe();
  }

  static async open(files: DirfileFiles, signal: AbortSignal | undefined): Promise<Dirfile> {
    const specification = await readSpecification(files, signal);
    if (specification.entries.size === 0) {
      throw new GraticuleError(
        'empty-file',
        `${files.name} defines no fields. Check its format file.`,
      );
    }
    const dirfile = new Dirfile(files, specification);
    await dirfile.#reference?.open(signal);
    const glanced = [...dirfile.#raws.values()].slice(0, MOST_MEASURED_ON_OPENING);
    await Promise.all(glanced.map((raw) => raw.glance(signal)));
    signal?.throwIfAborted();
    dirfile.contents = { ...dirfile.contents, frameCount: dirfile.#frameCount };
    return dirfile;
  }

  /** Looks at the reference field, and at the raw fields that have been read. */
  async refresh(signal: AbortSignal | undefined): Promise<Change | undefined> {
    const raws = [...this.#raws.values()];
    const before = raws.map((raw) => raw.frameCount);
    const found = await Promise.all(raws.map((raw) => raw.renew(signal)));
    for (const finding of found) finding.adopt();
    const isReplaced = found.some(({ change }) => change === 'replaced');
    const hasGrown = raws.some(
      (raw, i) => found[i].change === 'grown' && raw.frameCount !== before[i],
    );
    if (!isReplaced && !hasGrown) return undefined;

    for (const raw of raws) raw.forgetGlance();
    // Derived fields remember a little of what they have read.
    this.contents = isReplaced
      ? this.#describe()
      : { ...this.contents, frameCount: this.#frameCount };
    return { firstAltered: isReplaced ? 0 : Infinity };
  }

  get #frameCount(): number {
    return this.#reference?.frameCount ?? 0;
  }

  #findReference(): RawField | undefined {
    const { reference } = this.#specification;
    if (reference === undefined) return undefined;
    const resolver = new Resolver(this.#specification, this.files, this.#raws);
    const entry = resolver.target(reference);
    const signal = entry?.type === 'RAW' ? resolver.vector(entry).signal : undefined;
    if (signal instanceof RawField) return signal;
    throw corruptFile(this.files.name, `its reference, ${describe(reference)}, is no RAW field`);
  }

  #describe(): SourceContents {
    const warnings = new WarningList('field');
    const resolver = new Resolver(this.#specification, this.files, this.#raws);
    const fields = listFields(this.#specification, resolver, () => this.#frameCount, warnings);
    return {
      fields,
      frameCount: this.#frameCount,
      warnings: warnings.toArray(),
      storedBytes: () => [...this.#raws.values()].reduce((sum, raw) => sum + raw.storedBytes, 0),
    };
  }
}

/** A dirfile: a folder with a `format` file, and a file of samples for each raw field. */
export async function openDirfile(key: Snapshot, options: SourceOptions): Promise<SourceReader> {
  let dirfile = await Dirfile.open(new DirfileFiles(key, options), options.signal);
  options.onProgress?.({ loaded: key.view.size, total: key.view.size });
  return {
    get contents() {
      return dirfile.contents;
    },
    async refresh(signal) {
      const files = await dirfile.files.ifRedefined(signal);
      if (!files) return dirfile.refresh(signal);
      dirfile = await Dirfile.open(files, signal);
      return { firstAltered: 0 };
    },
  };
}
