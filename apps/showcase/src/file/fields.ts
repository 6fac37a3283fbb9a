import {
  type Column,
  type Field,
  type FrameRange,
  GraticuleError,
  sortOrder,
  type Source,
} from '@graticule/core';

export const INDEX = 'INDEX';

/** The columns of the fields that exist, and the error for the first that does not. */
export function findColumns(
  source: Source,
  names: readonly string[],
  range: FrameRange,
): { columns: Column[]; error?: GraticuleError } {
  const columns: Column[] = [];
  let error: GraticuleError | undefined;
  for (const name of names) {
    try {
      columns.push(source.column(name, range));
    } catch (cause) {
      error ??= GraticuleError.from(cause, 'unknown-name', source.name);
    }
  }
  return { columns, error };
}

export function plottableFields(source: Source): Field[] {
  return source.fields.filter(
    ({ kind, columnKind }) => kind === 'vector' && columnKind !== 'category',
  );
}

/** The first field if it only rises, as a time does, and is not asked for as y; or else the frame. */
export function defaultX(source: Source, ys: readonly Column[], range: FrameRange): string {
  const fields = plottableFields(source).filter(({ name }) => name !== INDEX);
  if (fields.length < 2 || fields[0].frameCount !== fields[1].frameCount) return INDEX;
  const first = source.column(fields[0].name, range);
  return sortOrder(first) === 'ascending' && !ys.includes(first) ? first.name : INDEX;
}

export function defaultY(source: Source, x: string): string {
  const others = plottableFields(source).filter(({ name }) => name !== x);
  return others.find(({ columnKind }) => columnKind === 'number')?.name ?? INDEX;
}

/** What a field is called in the page: `2` would say little. */
export function titleOf(name: string): string {
  if (name === INDEX) return 'Frame';
  return /^\d+$/.test(name) ? `Column ${name}` : name;
}
