/** What a `.npy` header is written in. A tuple is an array, and a dict a map. */
export type Literal = string | number | boolean | Literal[] | Map<Literal, Literal>;

const TOKEN = /'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"|\w+|[^\s,:]/g;
const CLOSERS: Partial<Record<string, string>> = { '(': ')', '[': ']', '{': '}' };
const MOST_DEPTH = 32;

/** Reads a Python literal, without running it; `undefined` if the text is none. */
export function parseLiteral(text: string): Literal | undefined {
  const tokens = text.match(TOKEN) ?? [];
  let at = 0;

  function next(depth: number): Literal | undefined {
    const token = tokens.at(at++) ?? '';
    if (/^['"]./s.test(token)) return token.slice(1, -1).replace(/\\(['"\\])/g, '$1');
    if (/^\d+L?$/.test(token)) return parseInt(token, 10);
    if (token === 'True' || token === 'False') return token === 'True';
    if (!Object.hasOwn(CLOSERS, token) || depth > MOST_DEPTH) return undefined;

    const items: Literal[] = [];
    while (tokens[at] !== CLOSERS[token]) {
      const item = next(depth + 1);
      if (item === undefined) return undefined;
      items.push(item);
    }
    at++;
    if (token !== '{') return items;
    return new Map(items.flatMap((key, i) => (i % 2 === 0 ? [[key, items[i + 1]] as const] : [])));
  }
  return next(0);
}
