import type * as H5 from 'h5wasm';
import { describe } from '../../errors/describe';
import { type ArrayDescription, product } from '../binary/array-field';
import { calibrate } from '../binary/calibration';
import { decodeNumbers, numberType, type NumberType } from '../binary/number-types';
import { readItems } from '../binary/stored-array';
import { decodeStrings } from '../binary/stored-text';
import { concatenate } from '../bytes/byte-buffer';
import { memoryView } from '../bytes/file-view';
import { unsupportedFeature } from '../file-errors';
import { interpret, unitOf } from '../netcdf/conventions';
import { BLOCK_LENGTH } from '../read-samples';
import type { WarningList } from '../text/warnings';
import { type Block, blocksOf } from './blocks';
import type { DatasetEntry } from './catalogue';
import { type Hdf5, readBlock, withFile } from './library';

/** The classes of HDF5's types. */
const CLASS = { integer: 0, float: 1, string: 3, bitfield: 4, enum: 8 };
/** Deflate, shuffle, Fletcher's sum, szip, n-bit and scale-offset come with the library. */
const LAST_BUILT_IN_FILTER = 6;
const MOST_BYTES_AT_ONCE = 1 << 27;
const DIMENSION_ONLY = 'This is a netCDF dimension but not a netCDF variable';

export interface OpenFile {
  name: string;
  bytes: Uint8Array;
  isNetcdf: boolean;
}

type Span = Parameters<ArrayDescription['read']>[0];

function numberTypeOf({ type, size, signed }: H5.Metadata): NumberType | undefined {
  if (type === CLASS.float) return numberType('float', size);
  const isInteger = [CLASS.integer, CLASS.bitfield, CLASS.enum].includes(type);
  return isInteger ? numberType(signed ? 'int' : 'uint', size) : undefined;
}

/** Reads each block of a span of a dataset with `read`. */
async function readSpan<T>(
  stored: OpenFile,
  { path, metadata, filters }: DatasetEntry,
  { start, end }: Span,
  read: (dataset: H5.Dataset, block: Block, hdf5: Hdf5) => T,
): Promise<T[]> {
  const foreign = filters.find(({ id }) => id > LAST_BUILT_IN_FILTER);
  if (foreign) {
    const feature = `the filter ${describe(foreign.name.split(/[;:]/)[0] || foreign.id)} for ${path}`;
    throw unsupportedFeature(stored.name, feature, 'Repack it with h5repack -f GZIP=4.');
  }
  return withFile(stored, (file, hdf5) => {
    const dataset = new hdf5.Dataset(file.file_id, path);
    return blocksOf(metadata.shape ?? [], start, end).map((block) => read(dataset, block, hdf5));
  });
}

/** The bytes of one member of each element, or of the whole of each. */
async function readMember(
  file: OpenFile,
  entry: DatasetEntry,
  member: { offset: number; size: number },
  span: Span,
): Promise<Uint8Array> {
  const { size } = entry.metadata;
  const elements = concatenate(
    await readSpan(file, entry, span, (dataset, block, hdf5) =>
      readBlock(hdf5, dataset, block, size * product(block.count)),
    ),
  );
  const stored = {
    offset: member.offset,
    itemBytes: member.size,
    runs: { length: 1, stride: size },
  };
  return readItems(memoryView(elements, file.name), stored, {
    start: 0,
    end: span.end - span.start,
  });
}

/** How a dataset, or the member of a compound one at `index`, is read; if it can be. */
function readerOf(
  file: OpenFile,
  entry: DatasetEntry,
  part: H5.Metadata & { offset: number },
  index: number | undefined,
): Pick<ArrayDescription, 'read' | 'columnKind'> | undefined {
  if (part.type === CLASS.string && part.vlen) {
    const textsOf = (dataset: H5.Dataset, { offset, count }: Block): string[] => {
      const ranges = offset.map((from, axis): [number, number] => [from, from + count[axis]]);
      const elements = ranges.length > 0 ? (dataset.slice(ranges) as unknown[]) : [dataset.value];
      return elements.map((element) =>
        String(index === undefined ? element : (element as unknown[])[index]),
      );
    };
    const read = async (span: Span): Promise<string[]> =>
      (await readSpan(file, entry, span, textsOf)).flat();
    return { columnKind: 'category', read };
  }
  if (part.type === CLASS.string) {
    const read = async (span: Span): Promise<string[]> =>
      decodeStrings(await readMember(file, entry, part, span), part.size);
    return { columnKind: 'category', read };
  }

  const stored = numberTypeOf(part);
  if (!stored) return undefined;
  const { type, calibration } = interpret(stored, entry.attributes, file.isNetcdf);
  // The library turns plain numbers round, but not the members of a compound.
  const isLittleEndian = part.littleEndian || index === undefined;
  return {
    read: async (span) =>
      calibrate(
        decodeNumbers(await readMember(file, entry, part, span), type, isLittleEndian),
        calibration,
      ),
  };
}

/** Whole chunks at a time where that is not too much, as each is unpacked whole. */
function blockLengthOf({ shape, chunks, size }: H5.Metadata): number {
  const [chunkRows = 1] = chunks?.slice(-2) ?? [];
  const rowLength = shape && shape.length > 1 ? shape[shape.length - 1] : 1;
  const length = Math.max(BLOCK_LENGTH, chunkRows * rowLength);
  return Math.max(1, Math.min(length, Math.floor(MOST_BYTES_AT_ONCE / size)));
}

/** A dataset as an array, or a compound one as an array for each member. */
export function datasetArrays(
  file: OpenFile,
  entry: DatasetEntry,
  warnings: WarningList,
): ArrayDescription[] {
  const { path, metadata, attributes } = entry;
  const { shape, compound_type: compound, virtual_sources: sources = [] } = metadata;
  if (!shape || String(attributes.NAME).startsWith(DIMENSION_ONLY)) return [];
  if (sources.some(({ file_name: other }) => other !== '.')) {
    warnings.add({ column: path }, 'this is made of other files, and was left out.');
    return [];
  }

  const parts = compound?.members ?? [{ ...metadata, offset: 0, name: '' }];
  return parts.flatMap((part, index) => {
    const name = compound ? `${path}/${part.name}` : path;
    const reader = readerOf(file, entry, part, compound && index);
    if (!reader)
      warnings.add({ column: name }, 'this is neither numbers nor text, and was left out.');
    const labels = {
      name,
      unit: unitOf(attributes),
      attributes,
      blockLength: blockLengthOf(metadata),
    };
    return reader ? [{ ...labels, shape, ...reader }] : [];
  });
}
