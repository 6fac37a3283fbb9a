import type * as H5 from 'h5wasm';
import { GraticuleError } from '../../errors/graticule-error';
import type { Block } from './blocks';

export type Hdf5 = typeof H5;

/** Each error that is thrown through the library leaks a little of its stack. */
const MOST_FAILURES = 20;
/** The memory of an instance never shrinks. */
const MOST_MEMORY_KEPT = 1 << 29;
const PATH = '/file';

interface Instance {
  hdf5: Promise<Hdf5>;
  failures: number;
}

let current: Instance | undefined;

/** The HDF5 library, as WebAssembly: several megabytes, and so loaded on first use. */
async function start(name: string): Promise<Hdf5> {
  try {
    const hdf5 = (await import('virtual:hdf5-library')).startHdf5();
    (await hdf5.ready).activate_throwing_error_handler();
    return hdf5;
  } catch (cause) {
    current = undefined;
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

function lend<T>(hdf5: Hdf5, bytes: Uint8Array, read: (file: H5.File, hdf5: Hdf5) => T): T {
  const { FS } = hdf5.Module;
  const stream = FS.open(PATH, 'w');
  FS.write(stream, bytes, 0, bytes.length, 0, true);
  FS.close(stream);
  let file: H5.File | undefined;
  try {
    file = new hdf5.File(PATH, 'r');
    return read(file, hdf5);
  } finally {
    FS.unlink(PATH);
    file?.close();
  }
}

/**
 * Lends `read` the open file, whose bytes are not copied. Nothing stays open in the library, so an
 * instance that a damaged file has crashed is simply replaced.
 */
export async function withFile<T>(
  { bytes, name }: { bytes: Uint8Array; name: string },
  read: (file: H5.File, hdf5: Hdf5) => T,
): Promise<T> {
  const instance = (current ??= { hdf5: start(name), failures: 0 });
  const hdf5 = await instance.hdf5;
  if (instance !== current) return withFile({ bytes, name }, read);
  try {
    return lend(hdf5, bytes, read);
  } catch (cause) {
    if (cause instanceof GraticuleError) throw cause;
    const isOrderly = cause instanceof Error && cause.name === 'Error';
    if (!isOrderly || ++instance.failures >= MOST_FAILURES) current = undefined;
    const message = `${name} is cut short or damaged: ${reasonOf(cause)}. Copy it again.`;
    throw new GraticuleError('corrupt-file', message, { cause });
  } finally {
    if (hdf5.Module.HEAPU8.length > MOST_MEMORY_KEPT) current = undefined;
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
