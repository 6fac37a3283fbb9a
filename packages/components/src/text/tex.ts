import {
  type MeasureText,
  type RichText,
  type Run,
  SCRIPT_SIZE,
  spell,
  SUBSCRIPT_RISE,
  SUPERSCRIPT_RISE,
  widthOf,
} from './rich-text';
import { ACCENTS, SYMBOLS } from './tex-symbols';

/** Where `isItalic` is not set, letters are italic and all else is upright, as in TeX. */
type Style = Omit<Run, 'text' | 'dx'>;

const STYLES = /* @__PURE__ */ new Map<string, Style>([
  ['textbf', { isBold: true, isItalic: false }],
  ['mathbf', { isBold: true, isItalic: false }],
  ['textit', { isItalic: true }],
  ['mathit', { isItalic: true }],
  ['mathrm', { isItalic: false }],
  ['textrm', { isItalic: false }],
  ['text', { isItalic: false }],
  ['underline', { rule: 'underline' }],
  ['overline', { rule: 'overline' }],
]);

/** No more fits any plot, and it bounds the depth to which braces can nest. */
const LONGEST_LABEL = 1000;
/** A `$` beside a space on its inner side, or closing before a digit, is money: "$5 to $10". */
const MATHEMATICS = /(?<!\\)\$(?!\s)((?:\\.|[^$\\])+?)(?<!\s)\$(?!\d)/;
const TOKEN = /\\[a-zA-Z]+ ?|\\?./gsu;
const LETTER = /^[a-zA-Zα-ω]$/;
const COLOR = /^(#[\da-f]{3,8}|[a-z]+)$/i;

class TexReader {
  readonly #tokens: string[];
  readonly #measure: MeasureText;

  constructor(source: string, measure: MeasureText) {
    this.#tokens = source.match(TOKEN) ?? [];
    this.#measure = measure;
  }

  readUntil(end: string | undefined, style: Style): Run[] {
    const runs: Run[] = [];
    while (this.#tokens.length > 0 && this.#tokens[0] !== end) {
      runs.push(...(this.#isAtScript ? this.#readScripts(style) : this.#readAtom(style)));
    }
    this.#tokens.shift();
    return runs;
  }

  get #isAtScript(): boolean {
    return this.#tokens[0] === '^' || this.#tokens[0] === '_';
  }

  #readScripts(style: Style): Run[] {
    const mark = this.#tokens[0];
    const first = this.#readScript(style);
    if (!this.#isAtScript || this.#tokens[0] === mark) return first;

    const width = (runs: Run[]): number => widthOf(runs, this.#measure);
    const [narrow, wide] = [first, this.#readScript(style)].sort((a, b) => width(a) - width(b));
    return [...narrow, ...wide.map((run, i) => (i === 0 ? { ...run, dx: -width(narrow) } : run))];
  }

  #readScript(style: Style): Run[] {
    const { size = 1, rise = 0 } = style;
    const step = this.#tokens.shift() === '^' ? SUPERSCRIPT_RISE : SUBSCRIPT_RISE;
    return this.#readAtom({ ...style, size: size * SCRIPT_SIZE, rise: rise + step * size });
  }

  #readAtom(style: Style): Run[] {
    const token = this.#tokens.shift();
    if (token === undefined) return [];
    if (token === '{') return this.readUntil('}', style);
    if (token.length > 1 && token.startsWith('\\')) return this.#readCommand(token, style);
    return [runOf(token.replace('-', '−').replace("'", '′').replace('~', '\u00a0'), style)];
  }

  #readCommand(token: string, style: Style): Run[] {
    const name = token.slice(1).trimEnd();
    const symbol = SYMBOLS.get(name);
    if (symbol !== undefined) {
      return [runOf(symbol + this.#spaceAfter(token, symbol), style)];
    }
    if (STYLES.has(name)) return this.#readAtom({ ...style, ...STYLES.get(name) });
    if (ACCENTS.has(name)) {
      const runs = this.#readAtom(style);
      return runs.map((run) => ({ ...run, text: run.text + (ACCENTS.get(name) ?? '') }));
    }
    switch (name) {
      case 'sqrt':
        return [runOf('√', style), ...this.#readAtom({ ...style, rule: 'overline' })];
      case 'frac':
        return [...this.#readTerm(style), runOf('/', style), ...this.#readTerm(style)];
      case 'textcolor': {
        const color = spell(this.#readAtom({}));
        return this.#readAtom(COLOR.test(color) ? { ...style, color } : style);
      }
      default:
        // A backslash escapes a sign. An unknown command is shown, so that it can be mended.
        return [runOf(/[a-z]/i.test(name) ? token : token.slice(1), style)];
    }
  }

  /** A space that only ends a symbol's name is dropped, as in "\mu m"; a word is set off from a letter. */
  #spaceAfter(token: string, symbol: string): string {
    const next = this.#tokens.at(0) ?? '';
    const isBeforeLetter = /^[a-z]/i.test(next);
    if (!token.endsWith(' ')) return symbol.length > 1 && /^\\[a-z]/i.test(next) ? '\u2009' : '';
    return isBeforeLetter && /^[\p{Script=Greek}⟨∂∇ℏ]$/u.test(symbol) ? '' : ' ';
  }

  /** Half of a fraction, which is set on one line. */
  #readTerm(style: Style): Run[] {
    const runs = this.#readAtom(style);
    const isOneFactor = runs.filter(({ rise }) => rise === style.rise).length <= 1;
    const needsBrackets = !isOneFactor && !/^[\d.]+$/.test(spell(runs));
    return needsBrackets ? [runOf('(', style), ...runs, runOf(')', style)] : runs;
  }
}

function runOf(text: string, style: Style): Run {
  return { text, ...style, isItalic: style.isItalic ?? LETTER.test(text) };
}

function joinAlike(runs: readonly Run[]): Run[] {
  const styleOf = (run: Run): string =>
    [run.size, run.rise, run.isBold, run.isItalic || '', run.rule, run.color].join();
  const joined: Run[] = [];
  for (const run of runs.filter(({ text }) => text !== '')) {
    const last = joined.at(-1);
    if (last && !run.dx && styleOf(last) === styleOf(run)) last.text += run.text;
    else joined.push({ ...run });
  }
  return joined;
}

/** A label as runs of text. What stands between `$` signs is TeX, and the rest stays as typed. */
export function typeset(label: string, measure: MeasureText, style: Style = {}): RichText {
  // From JavaScript a label may well be a number.
  const parts = [label].join().slice(0, LONGEST_LABEL).split(MATHEMATICS);
  const runs = parts.flatMap((part, index) =>
    index % 2 === 1
      ? new TexReader(part, measure).readUntil(undefined, style)
      : { ...style, text: part.replaceAll('\\$', '$') },
  );
  return joinAlike(runs);
}

/** A label without its markup, for a screen reader or a file. */
export function withoutMarkup(label: string): string {
  return spell(typeset(label, () => 0));
}
