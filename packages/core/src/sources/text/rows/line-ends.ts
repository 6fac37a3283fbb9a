import type { Encoding } from '../dialect';
import { decodeText } from '../encoding';

export const LF = 0x0a;
export const CR = 0x0d;

export function findLineEnd(bytes: Uint8Array, start: number): number {
  let at = start;
  while (at < bytes.length && bytes[at] !== LF && bytes[at] !== CR) at++;
  return at;
}

/** Where the next line begins, given where one ends: LF, CRLF and CR each end a line. */
export function afterLineEnd(bytes: Uint8Array, end: number): number {
  return bytes[end] === CR && end + 1 < bytes.length && bytes[end + 1] === LF ? end + 2 : end + 1;
}

/** The length of the part that is whole lines. Bytes before `from` are known to hold no line end. */
export function wholeLinesLength(bytes: Uint8Array, from = 0): number {
  for (let at = bytes.length - 1; at >= from; at--) {
    if (bytes[at] === LF || bytes[at] === CR) return at + 1;
  }
  return 0;
}

/** Line by line, so that one stray byte garbles no more than its own line. */
export function decodeLines(bytes: Uint8Array, encoding: Encoding): string[] {
  const lines: string[] = [];
  for (let start = 0; start < bytes.length;) {
    const end = findLineEnd(bytes, start);
    lines.push(decodeText(bytes, start, end, encoding));
    start = afterLineEnd(bytes, end);
  }
  return lines;
}
