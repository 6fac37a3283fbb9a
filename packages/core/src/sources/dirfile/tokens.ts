const TOKEN = /(?:[^\s"#\\]|\\.|"(?:[^"\\]|\\.)*")+|#.*|\S/gs;
const ESCAPE = /"|\\([0-7]{1,3}|x[\da-fA-F]{1,2}|u[\da-fA-F]{1,7}|.)/gs;
const CONTROLS = new Map(
  Object.entries({ a: '\x07', b: '\b', e: '\x1b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' }),
);

function unescape(_: string, code: string | undefined): string {
  if (code === undefined) return '';
  if (/^[0-7]/.test(code)) return String.fromCharCode(parseInt(code, 8));
  if (code.length > 1) return String.fromCodePoint(Math.min(0x10ffff, parseInt(code.slice(1), 16)));
  return CONTROLS.get(code) ?? code;
}

/** A line of a format file as its tokens; `undefined` if a quote or an escape is left open. */
export function splitTokens(line: string): string[] | undefined {
  const tokens = (line.match(TOKEN) ?? []).filter((token) => !token.startsWith('#'));
  if (tokens.some((token) => token === '"' || token === '\\')) return undefined;
  return tokens.map((token) => token.replace(ESCAPE, unescape));
}

/** A complex number. `exact` is the value of an integer, which a double may not hold. */
export interface Constant {
  real: number;
  imaginary: number;
  exact?: bigint;
}

const DECIMAL = /^(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
const HEXADECIMAL = /^0x(?=\.?[\da-f])([\da-f]*)(?:\.([\da-f]*))?(?:p([+-]?\d+))?$/i;

/** As C's `strtod` reads a number with no sign. */
function parseMagnitude(text: string): number | undefined {
  if (DECIMAL.test(text)) return Number(text);
  if (/^inf(inity)?$/i.test(text)) return Infinity;
  if (/^nan(\(.*\))?$/i.test(text)) return NaN;
  const hexadecimal = HEXADECIMAL.exec(text) as (string | undefined)[] | null;
  if (!hexadecimal) return undefined;
  const [, whole = '', fraction = '', power = '0'] = hexadecimal;
  return parseInt(whole + fraction, 16) * 2 ** (Number(power) - 4 * fraction.length);
}

function parseReal(token: string, readsOctal: boolean): Constant | undefined {
  const sign = token.startsWith('-') ? -1 : 1;
  const text = token.replace(/^[+-]/, '');
  if (/^(\d{1,30}|0x[\da-f]{1,16})$/i.test(text)) {
    const exact = BigInt(sign) * BigInt(readsOctal && /^0[0-7]+$/.test(text) ? `0o${text}` : text);
    return { real: Number(exact), imaginary: 0, exact };
  }
  const magnitude = parseMagnitude(text);
  return magnitude === undefined ? undefined : { real: sign * magnitude, imaginary: 0 };
}

/** A literal such as `1.5`, `0x1F` or `0;1`; `undefined` if the token is none, and so names a field. */
export function parseLiteral(token: string, readsOctal: boolean): Constant | undefined {
  const parts = token.split(';').map((part) => parseReal(part, readsOctal));
  const [real, imaginary] = parts;
  if (parts.length === 1) return real;
  const isPair = parts.length === 2 && real && imaginary;
  return isPair ? { real: real.real, imaginary: imaginary.real } : undefined;
}
