import { describe } from '../../errors/describe';
import { calibrate } from '../binary/calibration';
import { product } from '../binary/array-field';
import { decodeNumbers, numberType } from '../binary/number-types';
import { decodeStrings } from '../binary/stored-text';
import { corruptFile, unsupportedFeature } from '../file-errors';
import type { Literal } from './python-literal';

/** A plain type, or one member of a structured one. */
export interface Member {
  /** Empty for a plain type. */
  name: string;
  /** Where it begins in an element, and the shape that it has there. */
  offset: number;
  shape: number[];
  itemBytes: number;
  columnKind?: 'time' | 'category';
  unit?: string;
  isComplex?: boolean;
  decode: (bytes: Uint8Array) => Float64Array | string[];
}

type PlainType = Omit<Member, 'name' | 'offset' | 'shape'>;

const NOT_A_TIME = -(2 ** 63);
const MILLISECONDS_IN: Partial<Record<string, number>> = {
  W: 604_800_000,
  D: 86_400_000,
  h: 3_600_000,
  m: 60_000,
  s: 1000,
  ms: 1,
  us: 1e-3,
  ns: 1e-6,
  ps: 1e-9,
};

export function isShape(value: Literal | undefined): value is number[] {
  return Array.isArray(value) && value.every((length) => Number.isSafeInteger(length));
}

/** A datetime64 counts steps such as `ns` or `25s` from 1970. */
function toMilliseconds(step: string): ((count: number) => number) | undefined {
  const multiple = parseInt(step, 10) || 1;
  const unit = step.replace(/^\d+/, '');
  if (unit === 'Y' || unit === 'M') {
    return (count) => Date.UTC(1970, count * multiple * (unit === 'Y' ? 12 : 1));
  }
  const length = Object.hasOwn(MILLISECONDS_IN, unit) ? MILLISECONDS_IN[unit] : undefined;
  if (length === undefined) return undefined;
  return (count) =>
    length < 1 ? (count * multiple) / Math.round(1 / length) : count * multiple * length;
}

function decodeUtf32(bytes: Uint8Array, isLittle: boolean): string {
  const codes = decodeNumbers(bytes, 'uint32', isLittle).filter((code) => code > 0);
  return Array.from(codes, (code) => String.fromCodePoint(Math.min(code, 0x10ffff))).join('');
}

/** A type as `<f8` names it; `undefined` for one that holds no numbers, times or text. */
function plainType(code: string): PlainType | undefined {
  const match = /^([<>|=]?)([biufcSUMm])(\d+)(?:\[(\w+)\])?$/.exec(code) as string[] | null;
  if (!match || Number(match[3]) === 0) return undefined;
  const [, order, kind, digits, step = ''] = match;
  const isLittle = order !== '>';
  const itemBytes = Number(digits) * (kind === 'U' ? 4 : 1);

  if (kind === 'S' || kind === 'U') {
    const decodeOne =
      kind === 'U' ? (bytes: Uint8Array) => decodeUtf32(bytes, isLittle) : undefined;
    return {
      itemBytes,
      columnKind: 'category',
      decode: (bytes) => decodeStrings(bytes, itemBytes, decodeOne),
    };
  }
  if (kind === 'M' || kind === 'm') {
    const counts = (bytes: Uint8Array): Float64Array =>
      calibrate(decodeNumbers(bytes, 'int64', isLittle), {
        scale: 1,
        offset: 0,
        missing: [NOT_A_TIME],
      });
    if (kind === 'm') return { itemBytes: 8, unit: step || undefined, decode: counts };
    const convert = toMilliseconds(step);
    return (
      convert && { itemBytes: 8, columnKind: 'time', decode: (bytes) => counts(bytes).map(convert) }
    );
  }
  const isComplex = kind === 'c';
  const family = kind === 'f' || isComplex ? 'float' : kind === 'i' ? 'int' : 'uint';
  const type = numberType(family, isComplex ? itemBytes / 2 : itemBytes);
  return type && { itemBytes, isComplex, decode: (bytes) => decodeNumbers(bytes, type, isLittle) };
}

/** The members of the type that a header's `descr` gives, and the bytes of one element. */
export function readDtype(
  descr: Literal | undefined,
  fileName: string,
): { members: Member[]; bytes: number } {
  if (typeof descr === 'string') {
    const padding = /^\|?V(\d+)$/.exec(descr);
    if (padding) return { members: [], bytes: Number(padding[1]) };
    const type = plainType(descr);
    if (type)
      return { members: [{ ...type, name: '', offset: 0, shape: [] }], bytes: type.itemBytes };
    const feature = descr.includes('O') ? 'pickled Python objects' : `the type ${describe(descr)}`;
    throw unsupportedFeature(fileName, feature, 'Save an array of numbers.');
  }
  if (!Array.isArray(descr)) throw corruptFile(fileName, 'its header gives no type');

  const members: Member[] = [];
  let bytes = 0;
  for (const entry of descr) {
    const [label, inner, shape = []] = Array.isArray(entry) ? entry : [];
    // A member with a title has the pair (title, name).
    const name = Array.isArray(label) ? label[1] : label;
    if (typeof name !== 'string' || !isShape(shape))
      throw corruptFile(fileName, 'its header has a malformed type');
    const part = readDtype(inner, fileName);
    if (shape.length > 0 && Array.isArray(inner)) {
      throw unsupportedFeature(fileName, 'arrays of records within records', 'Save them apart.');
    }
    for (const member of part.members) {
      const path = member.name === '' ? name : `${name}/${member.name}`;
      members.push({
        ...member,
        name: path,
        offset: bytes + member.offset,
        shape: [...shape, ...member.shape],
      });
    }
    bytes += part.bytes * product(shape);
  }
  return { members, bytes };
}
