import type * as H5 from 'h5wasm';
import { GraticuleError } from '../../errors/graticule-error';
import type { Block } from './blocks';

export type Hdf5 = typeof H5;

let nextFile = 0;

/** The HDF5 library, as WebAssembly: about 4 MB, and so loaded on first use. */
export async function loadHdf5(name: string): Promise<Hdf5> {
  try {
    const hdf5 = await import('h5wasm');
    (await hdf5.ready).activate_throwing_error_handler();
    return hdf5;
  } catch (cause) {
    throw new GraticuleError(
      'unsupported-format',
      `${name} is an HDF5 file, whose reader did not load. Check the network, and that any ` +
        "Content-Security-Policy has 'wasm-unsafe-eval' in its script-src.",
      { cause },
    );
  }
}

/** The innermost cause in the library's account of a failure, which runs over many lines. */
function reasonOf(cause: unknown): string {
  const text = cause instanceof Error ? cause.message : 'the HDF5 library gave up';
  return [...text.matchAll(/#\d+: .*? in \w+\(\): (.*)/g)].at(-1)?.[1] ?? text.split('\n')[0];
}

/** Lends `use` the open file. The bytes are not copied, and nothing stays open in the library. */
export function withFile<T>(
  hdf5: Hdf5,
  bytes: Uint8Array,
  name: string,
  use: (file: H5.File) => T,
): T {
  const { FS } = hdf5.Module;
  const path = `/graticule-${nextFile++}`;
  const stream = FS.open(path, 'w');
  FS.write(stream, bytes, 0, bytes.length, 0, true);
  FS.close(stream);
  try {
    const file = new hdf5.File(path, 'r');
    try {
      return use(file);
    } finally {
      file.close();
    }
  } catch (cause) {
    if (cause instanceof GraticuleError) throw cause;
    const message = `${name} is cut short or damaged: ${reasonOf(cause)}. Copy it again.`;
    throw new GraticuleError('corrupt-file', message, { cause });
  } finally {
    FS.unlink(path);
  }
}

/** The bytes of a block of a dataset, as they are in memory. */
export function readBlock(
  { Module }: Hdf5,
  dataset: H5.Dataset,
  { offset, count }: Block,
  byteLength: number,
): Uint8Array {
  const pointer = Module._malloc(byteLength);
  if (pointer === 0) throw new Error('there is not enough memory');
  const wide = (numbers: number[]): bigint[] | null =>
    count.length > 0 ? numbers.map(BigInt) : null;
  try {
    const steps = count.map(() => 1);
    Module.get_dataset_data(
      dataset.file_id,
      dataset.path,
      wide(count),
      wide(offset),
      wide(steps),
      BigInt(pointer),
    );
    return Module.HEAPU8.slice(pointer, pointer + byteLength);
  } finally {
    Module._free(pointer);
  }
}
