import { describe } from './describe';
import { GraticuleError } from './graticule-error';

const MOST_NAMES_LISTED = 12;
const LONGEST_COMPARED = 64;

/** Edits that turn `a` into `b`, a swap of two neighbours counting as one. */
function editDistance(a: string, b: string): number {
  let beforeLast: number[] = [];
  let last = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const substitution = last[j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1);
      const isSwap = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      const swap = isSwap ? beforeLast[j - 2] + 1 : Infinity;
      row.push(Math.min(last[j] + 1, row[j - 1] + 1, substitution, swap));
    }
    beforeLast = last;
    last = row;
  }
  return last[b.length];
}

function nearestName(name: string, known: readonly string[]): string | undefined {
  const typed = name.slice(0, LONGEST_COMPARED).toLowerCase();
  let nearest: string | undefined;
  let least = Infinity;
  for (const candidate of known) {
    const spelling = candidate.slice(0, LONGEST_COMPARED).toLowerCase();
    const distance = editDistance(typed, spelling);
    const isClose = distance <= Math.max(typed.length, spelling.length) / 2;
    const isPart = typed.length > 2 && spelling.includes(typed);
    if ((isClose || isPart) && distance < least) {
      nearest = candidate;
      least = distance;
    }
  }
  return nearest;
}

/** A sentence that offers the nearest of `known`, or lists them when none is near. */
export function suggest(name: string, known: readonly string[]): string {
  const nearest = nearestName(name, known);
  if (nearest !== undefined) return `Did you mean ${describe(nearest)}?`;
  if (known.length === 0) return 'There are none yet.';

  const listed = known.slice(0, MOST_NAMES_LISTED).map(describe).join(', ');
  const unlisted = known.length - MOST_NAMES_LISTED;
  return unlisted > 0 ? `Choose from ${listed} and ${unlisted} more.` : `Choose from ${listed}.`;
}

/** The error for a column, field or other `noun` that does not exist. */
export function unknownName(
  where: string,
  noun: string,
  name: unknown,
  known: readonly string[],
): GraticuleError {
  const hint = suggest(String(name), known);
  return new GraticuleError(
    'unknown-name',
    `${where}: there is no ${noun} ${describe(name)}. ${hint}`,
  );
}
