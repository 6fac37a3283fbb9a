import { describe } from '../../errors/describe';
import { type ArrayDescription, arrayField, complexParts } from '../binary/array-field';
import { NUMBER_BYTES, type NumberType } from '../binary/number-types';
import { readItems } from '../binary/stored-array';
import { decodeStrings } from '../binary/stored-text';
import type { FileView } from '../bytes/file-view';
import type { FieldReader } from '../field';
import { corruptFile } from '../file-errors';
import type { WarningList } from '../text/warnings';
import { numberDecoder } from './numbers';
import { numberOf, textOf, type Hdu } from './hdus';

const NUMBER_CODES: Partial<Record<string, NumberType>> = {
  B: 'uint8',
  I: 'int16',
  J: 'int32',
  K: 'int64',
  E: 'float32',
  D: 'float64',
  C: 'float32',
  M: 'float64',
};
const OTHER_BYTES: Partial<Record<string, number>> = {
  L: 1,
  A: 1,
  X: 1 / 8,
  C: 8,
  M: 16,
  P: 8,
  Q: 16,
};
const TRUTH: Partial<Record<number, number>> = { 0x54: 1, 0x46: 0 };

interface TableColumn {
  /** From 1. */
  number: number;
  code: string;
  repeat: number;
  /** Where it begins in a row, and its width. */
  offset: number;
  bytes: number;
}

function readColumns(hdu: Hdu, name: string): TableColumn[] {
  const columns: TableColumn[] = [];
  let offset = 0;
  for (let number = 1; number <= (numberOf(hdu, 'TFIELDS') ?? 0); number++) {
    const form = textOf(hdu, `TFORM${number}`) ?? '';
    const [, digits = '', code = ''] = (/^\s*(\d*)([A-Z])/.exec(form) ?? []) as (
      string | undefined
    )[];
    const type = NUMBER_CODES[code];
    const itemBytes = OTHER_BYTES[code] ?? (type && NUMBER_BYTES[type]);
    if (!itemBytes) throw corruptFile(name, `TFORM${number} of ${hdu.name} is ${describe(form)}`);
    const repeat = Number(digits || 1);
    const bytes = Math.ceil(repeat * itemBytes);
    columns.push({ number, code, repeat, offset, bytes });
    offset += bytes;
  }
  if (hdu.axes.length !== 2 || offset > hdu.axes[0] || numberOf(hdu, 'GCOUNT') === 0) {
    throw corruptFile(name, `the columns of ${hdu.name} do not fit its rows`);
  }
  return columns;
}

/** A column's cells as one array: a vector of one to a row, or else a matrix with a row for each. */
function describeColumn(
  file: FileView,
  hdu: Hdu,
  column: TableColumn,
): Omit<ArrayDescription, 'name'> {
  const { number, code, repeat, bytes } = column;
  const [stride, rows] = hdu.axes;
  const offset = hdu.dataOffset + column.offset;
  const type = NUMBER_CODES[code];
  const cells = { offset, itemBytes: bytes, runs: { length: 1, stride } };
  const items = { offset, itemBytes: bytes / repeat, runs: { length: repeat, stride } };
  const shape = repeat === 1 || rows === 1 ? [rows * repeat] : [rows, repeat];

  if (code === 'A') {
    const read: ArrayDescription['read'] = async (asked) =>
      decodeStrings(await readItems(file, cells, asked), bytes);
    return { shape: [rows], columnKind: 'category', read };
  }
  if (code === 'X') {
    const read: ArrayDescription['read'] = async ({ start, end, signal }) => {
      const firstRow = Math.floor(start / repeat);
      const packed = await readItems(file, cells, {
        start: firstRow,
        end: Math.ceil(end / repeat),
        signal,
      });
      return new Float64Array(end - start).map((_, i) => {
        const bit = (start + i) % repeat;
        const row = Math.floor((start + i) / repeat) - firstRow;
        return (packed[row * bytes + (bit >> 3)] >> (7 - (bit & 7))) & 1;
      });
    };
    return { shape, read };
  }
  const decode = type
    ? numberDecoder(hdu, type, [`TSCAL${number}`, `TZERO${number}`, `TNULL${number}`])
    : (stored: Uint8Array) => Float64Array.from(stored, (byte) => TRUTH[byte] ?? NaN);
  return { shape, read: async (asked) => decode(await readItems(file, items, asked)) };
}

/** The columns of a binary table, each named `TABLE/COLUMN`. */
export function tableFields(file: FileView, hdu: Hdu, warnings: WarningList): FieldReader[] {
  return readColumns(hdu, file.name).flatMap((column) => {
    const { number, code, repeat } = column;
    const name = `${hdu.name}/${textOf(hdu, `TTYPE${number}`) ?? number}`;
    if (code === 'P' || code === 'Q') {
      warnings.add({ column: name }, 'its cells are arrays of varying length, so it was left out.');
      return [];
    }
    if (repeat === 0) return [];
    const labels = { name, unit: textOf(hdu, `TUNIT${number}`), attributes: hdu.keywords };
    const array = { ...labels, ...describeColumn(file, hdu, column) };
    return (code === 'C' || code === 'M' ? complexParts(array) : [array]).map(arrayField);
  });
}
