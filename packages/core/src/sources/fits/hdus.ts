import { product } from '../binary/array-field';
import { decodeString } from '../binary/stored-text';
import type { FileView } from '../bytes/file-view';
import { corruptFile, cutShort } from '../file-errors';

/** A header and its data: what FITS calls an HDU. */
export interface Hdu {
  name: string;
  /** `T` and `F` are 1 and 0. */
  keywords: Record<string, string | number>;
  /** The keywords whose values are written as integers. */
  integers: Set<string>;
  cards: string[];
  /** NAXIS1 first, which runs fastest. */
  axes: number[];
  dataOffset: number;
}

const BLOCK_BYTES = 2880;
const CARD_BYTES = 80;
const MOST_CARDS = 100_000;
const CARD = /^(?:HIERARCH (.+?) *=|(.{8})= |(CONTINUE) ) *(?:'((?:[^']|'')*)'|([^/]*))/;

async function readCards(
  file: FileView,
  start: number,
  signal?: AbortSignal,
): Promise<{ cards: string[]; end: number }> {
  const cards: string[] = [];
  for (let end = start + BLOCK_BYTES; cards.length < MOST_CARDS; end += BLOCK_BYTES) {
    if (end > file.size) throw cutShort(file.name, 'a header', end, file.size);
    const block = await file.read(end - BLOCK_BYTES, end, { signal });
    for (let at = 0; at < BLOCK_BYTES; at += CARD_BYTES) {
      const card = decodeString(block.subarray(at, at + CARD_BYTES));
      if (card === 'END') return { cards, end };
      cards.push(card);
    }
  }
  throw corruptFile(file.name, 'a header has no END');
}

function readKeywords(cards: readonly string[]): Pick<Hdu, 'keywords' | 'integers'> {
  const keywords = new Map<string, string | number>();
  const integers = new Set<string>();
  let lastKey = '';
  for (const card of cards) {
    const match = CARD.exec(card) as (string | undefined)[] | null;
    if (!match || /^(COMMENT|HISTORY| {8})/.test(card)) continue;
    const [, longKey, shortKey, continued, quoted, bare = ''] = match;
    const text = quoted?.replaceAll("''", "'").trimEnd();
    if (continued) {
      keywords.set(lastKey, String(keywords.get(lastKey) ?? '').replace(/&$/, '') + (text ?? ''));
      continue;
    }
    lastKey = (longKey ?? shortKey ?? '').trim();
    const written = bare.trim();
    const number = /^[TF]$/.test(written)
      ? Number(written === 'T')
      : Number(written.replace(/D/i, 'e'));
    keywords.set(lastKey, text ?? (written === '' || Number.isNaN(number) ? written : number));
    if (/^[+-]?\d+$/.test(written)) integers.add(lastKey);
  }
  return { keywords: Object.fromEntries(keywords), integers };
}

export function numberOf({ keywords }: Pick<Hdu, 'keywords'>, key: string): number | undefined {
  const value = keywords[key];
  return typeof value === 'number' ? value : undefined;
}

export function textOf({ keywords }: Pick<Hdu, 'keywords'>, key: string): string | undefined {
  const value = keywords[key];
  return typeof value === 'string' && value !== '' ? value : undefined;
}

/** The axes of an HDU's data, and its size: |BITPIX| · GCOUNT · (PCOUNT + Π NAXISn) bits. */
function measure(header: Pick<Hdu, 'keywords'>, name: string): { axes: number[]; bytes: number } {
  function count(key: string, most = Number.MAX_SAFE_INTEGER, fallback?: number): number {
    const value = numberOf(header, key) ?? fallback ?? NaN;
    if (Number.isInteger(value) && value >= 0 && value <= most) return value;
    throw corruptFile(name, `${key} is missing from a header, or is impossible`);
  }
  const bits = numberOf(header, 'BITPIX') ?? NaN;
  if (![8, 16, 32, 64, -32, -64].includes(bits))
    throw corruptFile(name, `there is no BITPIX ${bits}`);
  const axes = Array.from({ length: count('NAXIS', 999) }, (_, axis) => count(`NAXIS${axis + 1}`));
  if (axes.length === 0) return { axes, bytes: 0 };
  const length = product(numberOf(header, 'GROUPS') === 1 ? axes.slice(1) : axes);
  const groups = count('GCOUNT', undefined, 1);
  return { axes, bytes: (Math.abs(bits) / 8) * groups * (count('PCOUNT', undefined, 0) + length) };
}

/** Every HDU of a file. One with no EXTNAME is `HDU1`, `HDU2`, …; a repeated name gets `_2`. */
export async function readHdus(file: FileView, signal: AbortSignal | undefined): Promise<Hdu[]> {
  const hdus: Hdu[] = [];
  const copies = new Map<string, number>();
  for (let start = 0; start < file.size || start === 0;) {
    const opening = decodeString(
      await file.read(start, Math.min(file.size, start + 8), { signal }),
    );
    if (start === 0 && opening !== 'SIMPLE')
      throw corruptFile(file.name, 'it does not begin as a FITS file does');
    // Anything else may follow the last HDU.
    if (start > 0 && (opening === '' || !'XTENSION'.startsWith(opening))) break;

    const { cards, end: dataOffset } = await readCards(file, start, signal);
    const header = readKeywords(cards);
    const { axes, bytes } = measure(header, file.name);
    const wanted = textOf(header, 'EXTNAME') ?? `HDU${hdus.length + 1}`;
    const copy = (copies.get(wanted) ?? 0) + 1;
    copies.set(wanted, copy);
    const name = copy > 1 ? `${wanted}_${copy}` : wanted;
    if (dataOffset + bytes > file.size)
      throw cutShort(file.name, name, dataOffset + bytes, file.size);
    hdus.push({ name, ...header, cards, axes, dataOffset });
    start = dataOffset + BLOCK_BYTES * Math.ceil(bytes / BLOCK_BYTES);
  }
  return hdus;
}
