import { createHash } from 'node:crypto';

const ROUNDS = 5000;
const ALPHABET = './0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz';

function sha256(...parts: Uint8Array[]): Buffer {
  return createHash('sha256').update(Buffer.concat(parts)).digest();
}

/** The digest's bytes in the scheme's own order, three at a time, as four characters from the lowest bits up. */
function encode(digest: Buffer): string {
  const charactersOf = (bits: number, count: number): string =>
    Array.from({ length: count }, (_, place) => ALPHABET[(bits >> (6 * place)) & 63]).join('');
  let text = '';
  for (let group = 0; group < 10; group++) {
    const [high, middle, low] = [0, 10, 20].map((step) => digest[(21 * group + step) % 30]);
    text += charactersOf((high << 16) | (middle << 8) | low, 4);
  }
  return text + charactersOf((digest[31] << 8) | digest[30], 3);
}

/** Drepper's SHA-256 crypt with an empty salt, without its `$5$$` prefix: how ELOG keeps a password. */
export function sha256Crypt(password: Buffer): string {
  const stretched = (digest: Buffer): Buffer => Buffer.alloc(password.length, digest);
  const alternate = sha256(password, password);
  const byBits: Buffer[] = [];
  for (let bits = password.length; bits > 0; bits >>= 1)
    byBits.push(bits & 1 ? alternate : password);

  let digest = sha256(password, stretched(alternate), ...byBits);
  const sequence = stretched(sha256(...Array.from(password, () => password)));
  for (let round = 0; round < ROUNDS; round++) {
    const [first, last] = round % 2 === 1 ? [sequence, digest] : [digest, sequence];
    digest = sha256(first, ...(round % 7 === 0 ? [] : [sequence]), last);
  }
  return encode(digest);
}
