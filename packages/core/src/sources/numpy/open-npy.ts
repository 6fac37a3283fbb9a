import { type ArrayDescription, arrayField, complexParts, product } from '../binary/array-field';
import { dataViewOf } from '../binary/number-types';
import { readItems } from '../binary/stored-array';
import { hasSignature } from '../bytes/byte-buffer';
import { type FileView, partOf } from '../bytes/file-view';
import type { FieldReader } from '../field';
import { corruptFile, cutShort } from '../file-errors';
import type { FileContents, OpenContext } from '../format';
import { decodeText } from '../text/encoding';
import { isShape, type Member, readDtype } from './dtype';
import { type Literal, parseLiteral } from './python-literal';

/** What the one array of a `.npy` file is called. */
const ARRAY_NAME = 'data';
const MOST_HEADER_BYTES = 1 << 20;

interface Layout {
  shape: number[];
  isFortran: boolean;
  offset: number;
  elementBytes: number;
}

async function readHeader(
  file: FileView,
  signal?: AbortSignal,
): Promise<{ entries: Map<Literal, Literal>; end: number }> {
  if (file.size < 12) throw cutShort(file.name, 'its header', 12, file.size);
  const opening = await file.read(0, 12, { signal });
  if (!hasSignature(opening, '\x93NUMPY'))
    throw corruptFile(file.name, 'it does not begin as a NumPy array does');
  const view = dataViewOf(opening);
  const [start, length] =
    opening[6] === 1 ? [10, view.getUint16(8, true)] : [12, view.getUint32(8, true)];
  const end = start + length;
  if (end > file.size) throw cutShort(file.name, 'its header', end, file.size);

  const bytes = await file.read(start, Math.min(end, MOST_HEADER_BYTES), { signal });
  const entries = parseLiteral(decodeText(bytes, 0, bytes.length, 'utf-8'));
  if (!(entries instanceof Map)) throw corruptFile(file.name, 'its header is no Python dict');
  return { entries, end };
}

/** The elements from `start` up to `end` in C's order, of an array that is stored in Fortran's. */
function reorder(
  stored: Uint8Array,
  { shape, elementBytes }: Layout,
  start: number,
  end: number,
): Uint8Array {
  const strides = shape.map((_, axis) => elementBytes * product(shape.slice(0, axis)));
  const ordered = new Uint8Array((end - start) * elementBytes);
  for (let element = start, filled = 0; element < end; element++) {
    let from = 0;
    for (let axis = shape.length - 1, rest = element; axis >= 0; axis--) {
      from += (rest % shape[axis]) * strides[axis];
      rest = Math.floor(rest / shape[axis]);
    }
    for (let byte = 0; byte < elementBytes; byte++) ordered[filled++] = stored[from + byte];
  }
  return ordered;
}

/** The elements alone, in C's order. An array in Fortran's is read whole, and held. */
function elementsOf(file: FileView, layout: Layout): FileView {
  const { shape, offset, elementBytes } = layout;
  const size = product(shape) * elementBytes;
  if (offset + size > file.size) throw cutShort(file.name, 'the array', offset + size, file.size);
  if (!layout.isFortran || shape.length < 2) return partOf(file, offset, size, file.name);

  let stored: Uint8Array | undefined;
  return {
    name: file.name,
    size,
    async read(start, end, controls) {
      stored ??= await file.read(offset, offset + size, controls);
      const first = Math.floor(start / elementBytes);
      const ordered = reorder(stored, layout, first, Math.ceil(end / elementBytes));
      return ordered.subarray(start - first * elementBytes, end - first * elementBytes);
    },
  };
}

function memberFields(
  elements: FileView,
  layout: Layout,
  member: Member,
  name: string,
): FieldReader[] {
  const { offset, itemBytes, columnKind, unit, decode } = member;
  const stored = {
    offset,
    itemBytes,
    runs: { length: product(member.shape), stride: layout.elementBytes },
  };
  const array: ArrayDescription = {
    name,
    unit,
    columnKind,
    shape: [...layout.shape, ...member.shape],
    read: async (asked) => decode(await readItems(elements, stored, asked)),
  };
  return (member.isComplex ? complexParts(array) : [array]).map(arrayField);
}

/** The fields of one array, each named by `nameOf` its member, which is `''` for a plain type. */
export async function arrayFields(
  file: FileView,
  nameOf: (member: string) => string,
  signal: AbortSignal | undefined,
): Promise<FieldReader[]> {
  const { entries, end } = await readHeader(file, signal);
  const shape = entries.get('shape');
  if (!isShape(shape)) throw corruptFile(file.name, 'its header gives no shape');
  const { members, bytes } = readDtype(entries.get('descr'), file.name);
  const layout = {
    shape,
    isFortran: entries.get('fortran_order') === true,
    offset: end,
    elementBytes: bytes,
  };
  const elements = elementsOf(file, layout);
  return members.flatMap((member) => memberFields(elements, layout, member, nameOf(member.name)));
}

/** NumPy's `.npy`: one array called `data`, or the members of a structured one. */
export async function openNpy(file: FileView, { signal }: OpenContext): Promise<FileContents> {
  return { fields: await arrayFields(file, (member) => member || ARRAY_NAME, signal) };
}
