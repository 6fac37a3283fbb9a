import { decodeText } from '../text/encoding';

/** Text that ends at its first zero byte, less the blanks that pad it. */
export function decodeString(bytes: Uint8Array): string {
  const zero = bytes.indexOf(0);
  return decodeText(bytes, 0, zero < 0 ? bytes.length : zero, 'utf-8').trimEnd();
}

/** The texts of `size` bytes each that fill `bytes`. */
export function decodeStrings(bytes: Uint8Array, size: number, decode = decodeString): string[] {
  return Array.from({ length: bytes.length / size }, (_, i) =>
    decode(bytes.subarray(i * size, (i + 1) * size)),
  );
}
