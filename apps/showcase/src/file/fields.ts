import { type Column, GraticuleError, sortOrder, type Source } from '@graticule/core';

export const INDEX = 'INDEX';

/** The columns of the fields that exist, and the error for the first that does not. */
export function findColumns(
  source: Source,
  names: readonly string[],
): { columns: Column[]; error?: GraticuleError } {
  const columns: Column[] = [];
  let error: GraticuleError | undefined;
  for (const name of names) {
    try {
      columns.push(source.column(name));
    } catch (cause) {
      error ??= GraticuleError.from(cause, 'unknown-name', source.name);
    }
  }
  return { columns, error };
}

export function plottableFields(source: Source): string[] {
  return source.fields
    .map(({ name }) => name)
    .filter((name) => source.column(name).kind !== 'category');
}

/** The first field if it only rises, as a time does, and is not asked for as y; or else the row. */
export function defaultX(source: Source, ys: readonly Column[]): string {
  const names = plottableFields(source).filter((name) => name !== INDEX);
  if (names.length < 2) return INDEX;
  const first = source.column(names[0]);
  return sortOrder(first) === 'ascending' && !ys.includes(first) ? first.name : INDEX;
}

export function defaultY(source: Source, x: string): string {
  const others = plottableFields(source).filter((name) => name !== x);
  return others.find((name) => source.column(name).kind === 'number') ?? INDEX;
}

/** What a field is called in the page: `2` would say little. */
export function titleOf(name: string): string {
  if (name === INDEX) return 'Row';
  return /^\d+$/.test(name) ? `Column ${name}` : name;
}
