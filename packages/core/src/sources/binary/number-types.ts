/** How one number is stored. */
export type NumberType = keyof typeof NUMBER_BYTES;

export const NUMBER_BYTES = {
  int8: 1,
  uint8: 1,
  int16: 2,
  uint16: 2,
  int32: 4,
  uint32: 4,
  int64: 8,
  uint64: 8,
  float16: 2,
  float32: 4,
  float64: 8,
};

const ARRAYS = {
  int8: Int8Array,
  uint8: Uint8Array,
  int16: Int16Array,
  uint16: Uint16Array,
  int32: Int32Array,
  uint32: Uint32Array,
  float32: Float32Array,
};

export const WORD = 2 ** 32;

/** The type of that kind and so many bytes, if there is one. */
export function numberType(kind: 'int' | 'uint' | 'float', bytes: number): NumberType | undefined {
  const name = `${kind}${8 * bytes}`;
  return name in NUMBER_BYTES ? (name as NumberType) : undefined;
}

/** An aligned copy in little-endian order, which is that of every machine that runs a browser. */
export function toLittleEndian(bytes: Uint8Array, size: number, isLittle: boolean): ArrayBuffer {
  const copy = new Uint8Array(bytes.subarray(0, bytes.length - (bytes.length % size)));
  for (let byte = 0; !isLittle && size > 1 && byte < size; byte++) {
    const mirror = size - 1 - 2 * byte;
    for (let at = byte; at < copy.length; at += size) copy[at] = bytes[at + mirror];
  }
  return copy.buffer;
}

/** IEEE 754's binary16: a sign, 5 bits of exponent and 10 of fraction. */
function fromHalf(bits: number): number {
  const sign = bits & 0x8000 ? -1 : 1;
  const exponent = (bits >> 10) & 0x1f;
  const fraction = (bits & 0x3ff) / 0x400;
  if (exponent === 0x1f) return fraction === 0 ? sign * Infinity : NaN;
  return sign * (exponent === 0 ? fraction * 2 ** -14 : (1 + fraction) * 2 ** (exponent - 15));
}

/** The numbers that fill `bytes`, as a new array. A 64-bit integer becomes the nearest double. */
export function decodeNumbers(
  bytes: Uint8Array,
  type: NumberType,
  isLittle: boolean,
): Float64Array {
  const buffer = toLittleEndian(bytes, NUMBER_BYTES[type], isLittle);
  if (type === 'float64') return new Float64Array(buffer);
  if (type === 'float16') return new Float64Array(new Uint16Array(buffer)).map(fromHalf);
  if (type !== 'int64' && type !== 'uint64') return new Float64Array(new ARRAYS[type](buffer));

  const low = new Uint32Array(buffer);
  const high = type === 'int64' ? new Int32Array(buffer) : low;
  const numbers = new Float64Array(buffer);
  for (let i = 0; i < numbers.length; i++) numbers[i] = high[2 * i + 1] * WORD + low[2 * i];
  return numbers;
}

export function dataViewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}
