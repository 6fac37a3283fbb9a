import { formulaReference, type FormulaTerm, formulaTerms } from '@graticule/core';

/** A change of the text: `insert` takes the place of `start…end`, and the caret goes `caret` characters into it. */
export interface Splice {
  start: number;
  end: number;
  insert: string;
  caret: number;
}

export interface Completion extends Splice {
  label: string;
  detail?: string;
}

/** The names that a formula may use. */
export interface Vocabulary {
  /** Those that stand in brackets. */
  objects: readonly string[];
  /** What may follow an object's name and a dot. */
  statisticsOf: (name: string) => readonly string[];
  /** Those that stand bare. */
  variables: readonly string[];
  terms: readonly FormulaTerm[];
}

const MOST_COMPLETIONS = 50;
const OPEN_REFERENCE = /\[(?!=)([^[\]]*)$/;
const WORD = /(?<![\p{L}\p{N}_.])[\p{L}_][\p{L}\p{N}_]*$/u;

/** In a model, the names of the physical constants are parameters. */
export function termsFor(isModel: boolean): FormulaTerm[] {
  return formulaTerms().filter(
    ({ kind, name }) => !isModel || kind !== 'constant' || name === 'pi' || name === 'e',
  );
}

export function spliceOf({ kind, name, usage }: FormulaTerm, start: number, end: number): Splice {
  if (kind === 'function') {
    const caret = name.length + (usage.endsWith('()') ? 2 : 1);
    return { start, end, insert: `${name}()`, caret };
  }
  const insert = kind === 'operator' ? ` ${name} ` : name;
  return { start, end, insert, caret: insert.length };
}

function startsLike(name: string, typed: string): boolean {
  return name.toLowerCase().startsWith(typed.toLowerCase());
}

function referencesTo(names: readonly string[], start: number, end: number): Completion[] {
  return names.slice(0, MOST_COMPLETIONS).map((name) => {
    const insert = formulaReference(name);
    return { start, end, insert, caret: insert.length, label: insert };
  });
}

function namesLike(typed: string, { objects, statisticsOf }: Vocabulary): string[] {
  const owner = typed.slice(0, Math.max(0, typed.lastIndexOf('.')));
  const statistics = statisticsOf(owner).map((statistic) => `${owner}.${statistic}`);
  const names = [...new Set([...objects, ...statistics])];
  const holding = names.filter((name) => name.toLowerCase().includes(typed.toLowerCase()));
  return [
    ...holding.filter((name) => name === typed),
    ...holding.filter((name) => name !== typed && startsLike(name, typed)),
    ...holding.filter((name) => !startsLike(name, typed)),
  ];
}

/** What the name that is being typed at `caret` could become. */
export function completionsAt(text: string, caret: number, vocabulary: Vocabulary): Completion[] {
  const [before, after] = [text.slice(0, caret), text.slice(caret)];
  const reference = OPEN_REFERENCE.exec(before);
  // A bracket within a bracket opens an index, as in [v[0]].
  if (reference && !OPEN_REFERENCE.test(before.slice(0, reference.index))) {
    const rest = /^[^[\]]*]/.exec(after)?.[0] ?? '';
    return referencesTo(namesLike(reference[1], vocabulary), reference.index, caret + rest.length);
  }

  const word = WORD.exec(before)?.[0];
  if (word === undefined || /^[\p{L}\p{N}_(]/u.test(after)) return [];
  const isWhole = ({ kind, name }: FormulaTerm): boolean => kind !== 'function' && name === word;
  if (vocabulary.variables.includes(word) || vocabulary.terms.some(isWhole)) return [];

  const start = caret - word.length;
  const objects = vocabulary.objects.filter((name) => startsLike(name, word));
  const variables = vocabulary.variables
    .filter((name) => startsLike(name, word))
    .map((name) => ({ start, end: caret, insert: name, caret: name.length, label: name }));
  const terms = vocabulary.terms
    .filter(({ kind, name }) => kind !== 'operator' && startsLike(name, word))
    .sort((a, b) => a.name.length - b.name.length)
    .map((term) => ({
      ...spliceOf(term, start, caret),
      label: term.usage,
      detail: term.description,
    }));
  return [...variables, ...referencesTo(objects, start, caret), ...terms];
}
