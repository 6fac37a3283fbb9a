import type { Encoding } from './dialect';

// Bytes 0x80–0x9f. Node 20's TextDecoder reads them as Latin-1, so they are mapped here.
const WINDOWS_1252_EXTRAS = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';
const LONGEST_HAND_DECODED = 40;
const PROBE_BYTES = 256;

const utf8 = /* @__PURE__ */ new TextDecoder('utf-8', { ignoreBOM: true });

function decodeWindows1252(bytes: Uint8Array): string {
  let text = '';
  for (const byte of bytes) {
    text +=
      byte >= 0x80 && byte < 0xa0 ? WINDOWS_1252_EXTRAS[byte - 0x80] : String.fromCharCode(byte);
  }
  return text;
}

/** Whether most of what is beyond ASCII in a decoded text was not valid UTF-8. */
function isMostlyInvalid(text: string): boolean {
  const invalid = text.split('\ufffd').length - 1;
  return invalid > 0 && invalid > text.replace(/[ -~\s\ufffd]/g, '').length;
}

/** Text that is not valid UTF-8 is taken as Windows-1252: the first accent may come late in a file. */
export function decodeText(
  bytes: Uint8Array,
  start: number,
  end: number,
  encoding: Encoding,
): string {
  if (end - start <= LONGEST_HAND_DECODED) {
    let text = '';
    let at = start;
    while (at < end && bytes[at] < 0x80) text += String.fromCharCode(bytes[at++]);
    if (at === end) return text;
  }
  const part = bytes.subarray(start, end);
  if (encoding === 'windows-1252') return decodeWindows1252(part);
  const text = utf8.decode(part);
  return isMostlyInvalid(text) ? decodeWindows1252(part) : text;
}

/** By a byte-order mark, or by the zero byte beside every ASCII character. */
export function detectUtf16(head: Uint8Array): Encoding | undefined {
  if (head[0] === 0xff && head[1] === 0xfe) return 'utf-16le';
  if (head[0] === 0xfe && head[1] === 0xff) return 'utf-16be';

  const units = Math.min(head.length, PROBE_BYTES) >> 1;
  let littleEndian = 0;
  let bigEndian = 0;
  for (let i = 0; i < 2 * units; i += 2) {
    if (head[i] !== 0 && head[i + 1] === 0) littleEndian++;
    if (head[i] === 0 && head[i + 1] !== 0) bigEndian++;
  }
  if (littleEndian > 0.7 * units) return 'utf-16le';
  return bigEndian > 0.7 * units ? 'utf-16be' : undefined;
}

export function detectByteEncoding(wholeLines: Uint8Array): Encoding {
  return isMostlyInvalid(utf8.decode(wholeLines)) ? 'windows-1252' : 'utf-8';
}

/** A function that turns a file's chunks into bytes in which ASCII stands for itself, with no mark. */
export function makeTranscoder(encoding: Encoding | undefined): (chunk: Uint8Array) => Uint8Array {
  if (encoding !== undefined && encoding !== 'utf-8' && encoding !== 'windows-1252') {
    const decoder = new TextDecoder(encoding);
    const encoder = new TextEncoder();
    return (chunk) => encoder.encode(decoder.decode(chunk, { stream: true }));
  }
  let isFirst = true;
  return (chunk) => {
    const hasMark = isFirst && chunk[0] === 0xef && chunk[1] === 0xbb && chunk[2] === 0xbf;
    isFirst = false;
    return hasMark ? chunk.subarray(3) : chunk;
  };
}
