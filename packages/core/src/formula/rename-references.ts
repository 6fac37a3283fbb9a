import { Tokens } from './syntax/tokens';

/** In quotes if it could otherwise not be read back. */
function spell(name: string): string {
  return /[[\]]|^[\s="]|\s$/.test(name) ? `"${name.replaceAll('"', '""')}"` : name;
}

/** How a formula refers to an object of a store: `[name]`, with quotes where the name needs them. */
export function formulaReference(name: string): string {
  return `[${spell(name)}]`;
}

/** The formula with each name in brackets replaced by what `rename` gives for it. All else stays as typed. */
export function renameReferences(text: string, rename: (name: string) => string): string {
  const tokens = new Tokens(text);
  let renamed = '';
  let copiedTo = 0;
  for (let token = tokens.next(); token.kind !== 'end'; token = tokens.next()) {
    if (token.kind !== 'reference') continue;
    const name = rename(token.text);
    if (name !== token.text) {
      renamed += `${text.slice(copiedTo, token.position)}[${spell(name)}`;
      copiedTo = tokens.position;
    }
    tokens.takeIndexBracket();
  }
  return renamed + text.slice(copiedTo);
}
