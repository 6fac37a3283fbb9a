import { GraticuleError } from '../../errors/graticule-error';

/** The version that is written, and the newest that is read. */
const FORMAT_VERSION = 1;

const MAGIC = 'GRTCULE\n';
const HEADER_BYTES = 24;
const CHECKSUM_BYTES = 4;

/** CRC-32, as in zip and PNG. */
function checksumOf(bytes: Uint8Array): number {
  const table = new Int32Array(256).map((_, byte) => {
    let remainder = byte;
    for (let bit = 0; bit < 8; bit++)
      remainder = (remainder >>> 1) ^ (remainder & 1 ? 0xedb88320 : 0);
    return remainder;
  });
  let crc = -1;
  for (let i = 0; i < bytes.length; i++) crc = (crc >>> 8) ^ table[(crc ^ bytes[i]) & 0xff];
  return ~crc >>> 0;
}

export function corrupt(problem: string, cause?: unknown): GraticuleError {
  return new GraticuleError('corrupt-file', `loadStore: ${problem}`, { cause });
}

/** The header, the manifest as JSON, the samples and a checksum. */
export function pack(manifest: unknown, arrays: readonly Float64Array[]): Uint8Array<ArrayBuffer> {
  const text = new TextEncoder().encode(JSON.stringify(manifest));
  const samplesAt = HEADER_BYTES + 8 * Math.ceil(text.length / 8);
  const length = arrays.reduce(
    (sum, { byteLength }) => sum + byteLength,
    samplesAt + CHECKSUM_BYTES,
  );
  const bytes = new Uint8Array(length);
  const view = new DataView(bytes.buffer);
  bytes.set(new TextEncoder().encode(MAGIC));
  view.setUint32(8, FORMAT_VERSION, true);
  view.setUint32(12, text.length, true);
  view.setBigUint64(16, BigInt(length), true);
  bytes.set(text, HEADER_BYTES);

  let at = samplesAt;
  for (const { buffer, byteOffset, byteLength } of arrays) {
    bytes.set(new Uint8Array(buffer, byteOffset, byteLength), at);
    at += byteLength;
  }
  view.setUint32(at, checksumOf(bytes.subarray(0, at)), true);
  return bytes;
}

export function unpack(bytes: Uint8Array): { manifest: unknown; samples: Uint8Array } {
  const start = new TextDecoder().decode(bytes.subarray(0, MAGIC.length));
  if (bytes.length === 0 || !MAGIC.startsWith(start)) {
    throw new GraticuleError(
      'unsupported-format',
      'loadStore: this is not a file that saveStore wrote.',
    );
  }
  if (bytes.length < HEADER_BYTES + CHECKSUM_BYTES)
    throw corrupt(`the file is cut short, at ${bytes.length} bytes.`);
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const version = view.getUint32(8, true);
  if (version > FORMAT_VERSION) {
    const message = `loadStore: the file is of format version ${version}, and this Graticule reads up to ${FORMAT_VERSION}. Upgrade it.`;
    throw new GraticuleError('unsupported-format', message);
  }
  const length = Number(view.getBigUint64(16, true));
  if (length !== bytes.length) {
    throw corrupt(
      `the file has ${bytes.length} bytes of ${length}, so it is ${length > bytes.length ? 'cut short' : 'damaged'}.`,
    );
  }
  const end = length - CHECKSUM_BYTES;
  if (checksumOf(bytes.subarray(0, end)) !== view.getUint32(end, true))
    throw corrupt('the file is damaged: its checksum is wrong.');

  const textLength = view.getUint32(12, true);
  const text = new TextDecoder().decode(bytes.subarray(HEADER_BYTES, HEADER_BYTES + textLength));
  return {
    manifest: JSON.parse(text),
    samples: bytes.subarray(HEADER_BYTES + 8 * Math.ceil(textLength / 8), end),
  };
}
