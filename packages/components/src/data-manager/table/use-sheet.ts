import {
  Column,
  GraticuleError,
  type Grid,
  Matrix,
  type Store,
  type Values,
} from '@graticule/core';
import type { DataInput } from '@graticule/hooks';
import { useLive } from '../use-live';
import { storeFor } from '../store-for';
import { type Sheet, sheetOfColumns, sheetOfGrid } from './sheet';

/** Arrays, `Column`s or names; in a record, under the headings that are its keys. */
export type TableColumns = readonly DataInput[] | Readonly<Record<string, DataInput>>;

interface Contents {
  sheet: Sheet;
  objects: (Column | Matrix)[];
  error?: GraticuleError;
}

function toValues(input: DataInput, heading: string, store: Store | undefined): Values {
  if (typeof input === 'string') return storeFor(store, input).column(input);
  const values = input ?? [];
  if (typeof values.length === 'number') return values;
  throw new GraticuleError(
    'invalid-data',
    `DataTable: ${heading} is not an array, a Column or a name. For one column, write columns={[values]}.`,
  );
}

function readColumns(columns: TableColumns, store: Store | undefined): Contents {
  const named: [string, Values][] = [];
  let error: GraticuleError | undefined;
  for (const [key, input] of Object.entries<DataInput>(columns as Record<string, DataInput>)) {
    const ownName = typeof input === 'string' ? input : input instanceof Column && input.name;
    const heading = Array.isArray(columns) ? ownName || `Column ${Number(key) + 1}` : key;
    try {
      named.push([heading, toValues(input, heading, store)]);
    } catch (cause) {
      error ??= GraticuleError.from(cause, 'invalid-data', 'DataTable');
    }
  }
  const objects = named.map(([, values]) => values).filter((values) => values instanceof Column);
  return { sheet: sheetOfColumns(named), objects, error };
}

function readMatrix(input: Grid | string, store: Store | undefined): Contents {
  try {
    const grid = typeof input === 'string' ? storeFor(store, input).matrix(input) : input;
    const objects = grid instanceof Matrix ? [grid] : [];
    const { values, width, height } = grid;
    if (values.length === width * height) return { sheet: sheetOfGrid(grid), objects };
    throw new GraticuleError(
      'length-mismatch',
      `DataTable: the matrix is ${width} × ${height}, but has ${values.length} values.`,
    );
  } catch (cause) {
    const error = GraticuleError.from(cause, 'invalid-data', 'DataTable');
    return { sheet: sheetOfColumns([]), objects: [], error };
  }
}

/** The data as it is now, with no copy. What cannot be found is left out, and told in `error`. */
export function useSheet(
  columns: TableColumns,
  matrix: Grid | string | undefined,
  store: Store | undefined,
): { sheet: Sheet; error: GraticuleError | undefined } {
  const { sheet, objects, error } =
    matrix === undefined ? readColumns(columns, store) : readMatrix(matrix, store);
  useLive(store ? [store, ...objects] : objects);
  const failures = objects.map((object) => store?.producerOf(object)?.error);
  return { sheet, error: error ?? failures.find(Boolean) };
}
