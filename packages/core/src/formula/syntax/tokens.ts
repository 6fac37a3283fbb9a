import { describe } from '../../errors/describe';
import { formulaError } from '../formula-error';

export interface Token {
  /** A `reference` is `[` and a name, up to the `]` or `[` that follows it. */
  kind: 'number' | 'string' | 'word' | 'reference' | 'symbol' | 'end';
  text: string;
  position: number;
}

const BLANKS = /\s*/y;
const PATTERNS = [
  ['number', /(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?/iy],
  ['word', /[\p{L}_][\p{L}\p{N}_]*/uy],
  ['symbol', /<=|>=|==|!=|&&|\|\||\[=|[-+*/%^&|<>=!(),;\]]/y],
] as const;
const REFERENCE_NAME = /[^[\]]*/y;

function matchAt(pattern: RegExp, text: string, position: number): string {
  pattern.lastIndex = position;
  return pattern.exec(text)?.[0] ?? '';
}

/** Reads tokens as the parser asks, since `[` means one thing before a name and another after it. */
export class Tokens {
  readonly #text: string;
  #at = 0;

  constructor(text: string) {
    this.#text = text;
  }

  /** Where the last token ended. */
  get position(): number {
    return this.#at;
  }

  next(): Token {
    const position = this.#skipBlanks();
    const character = this.#text.at(position);
    if (character === undefined) return { kind: 'end', text: '', position };
    if (character === '"' || character === "'")
      return { kind: 'string', text: this.#quoted(), position };

    for (const [kind, pattern] of PATTERNS) {
      const text = matchAt(pattern, this.#text, position);
      this.#at += text.length;
      if (text !== '') return { kind, text, position };
    }
    if (character === '[') return { kind: 'reference', text: this.#referenceName(), position };
    const [whole] = this.#text.slice(position, position + 2);
    throw formulaError(position, `${describe(whole)} has no meaning here.`);
  }

  /** Takes the `[` that opens an index, if it comes next. */
  takeIndexBracket(): boolean {
    const isThere = this.#text[this.#skipBlanks()] === '[';
    if (isThere) this.#at++;
    return isThere;
  }

  #skipBlanks(): number {
    this.#at += matchAt(BLANKS, this.#text, this.#at).length;
    return this.#at;
  }

  /** Within quotes, the quote itself is written twice. */
  #quoted(): string {
    const start = this.#at;
    const quote = this.#text[start];
    let end = this.#text.indexOf(quote, start + 1);
    while (end >= 0 && this.#text[end + 1] === quote) end = this.#text.indexOf(quote, end + 2);
    if (end < 0) throw formulaError(start, `this string has no closing ${quote}.`);
    this.#at = end + 1;
    return this.#text.slice(start + 1, end).replaceAll(quote + quote, quote);
  }

  #referenceName(): string {
    const start = this.#at++;
    if (this.#text[this.#skipBlanks()] === '"') return this.#quoted();
    const name = matchAt(REFERENCE_NAME, this.#text, this.#at);
    this.#at += name.length;
    if (name === '') throw formulaError(start, 'a name must follow "[", as in [voltage].');
    return name.trimEnd();
  }
}
