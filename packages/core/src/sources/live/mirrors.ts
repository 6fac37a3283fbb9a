import type { FullGrid } from '../../arrays/grid';
import { Matrix } from '../../arrays/matrix';
import type { Observable } from '../../arrays/observable';
import { Scalar, StringValue } from '../../arrays/scalar';
import { checkOptionNames } from '../../errors/check';
import type { FieldReader, VectorReader } from '../field';
import type { FieldAccess } from '../field-access';
import { checkFrameRange, type FrameRange, selectFrames } from '../frame-range';
import { checkMatrixRange, type MatrixRange } from '../matrix-range';
import { BoundColumn, type ColumnLabels } from './bound-column';

/** A vector's range or a matrix's. A scalar and a string have none. */
export type FieldRange = FrameRange | MatrixRange;

/** Keeps one object like one field. */
export interface Mirror {
  object: Observable;
  checkRange(where: string, range: FieldRange): void;
  /** Reads what the object lacks, and returns the step that hands it over. */
  fetch(range: FieldRange, firstAltered: number, signal?: AbortSignal): Promise<() => void>;
  /** Empties the object, when its field is gone. */
  clear(): void;
}

/** So many missing samples at a column's end are read again, as they may since have been filled. */
const LONGEST_UNFILLED_END = 1 << 12;

function mirrorVector(
  access: FieldAccess,
  first: VectorReader,
  name: string,
  initial: FrameRange,
): Mirror {
  const labelsOf = (field: VectorReader, { skip }: FrameRange): ColumnLabels => ({
    unit: field.unit,
    kind: field.columnKind ?? 'number',
    categories: access.categoriesOf(field),
    samplesPerFrame: skip === undefined ? (field.samplesPerFrame ?? 1) : 1,
  });
  const column = new BoundColumn([], { name, ...labelsOf(first, initial) });

  function filledEnd(): number {
    const end = column.values.subarray(-LONGEST_UNFILLED_END);
    const unfilled = end.length - 1 - end.findLastIndex((value) => !Number.isNaN(value));
    return column.offset + column.length - unfilled;
  }

  async function fetch(
    range: FrameRange,
    firstAltered: number,
    signal?: AbortSignal,
  ): Promise<() => void> {
    const field = access.index.find(first.name, 'vector');
    await access.measure(field, { signal });
    const part = selectFrames(field, range);
    const offset = Math.floor(part.first / part.step);
    const alteredSample = firstAltered * (field.samplesPerFrame ?? 1);
    const unaltered = Math.floor((alteredSample - part.first) / part.step);
    const held = offset < column.offset ? 0 : filledEnd() - offset;
    const kept = Math.max(0, Math.min(held, unaltered, part.length));

    const missing = { ...part, first: part.first + kept * part.step, length: part.length - kept };
    const fresh = await access.readVector(field, missing, { signal });
    const isRolling = range.last !== undefined || (field.firstFrame ?? 0) > 0;
    return () =>
      column.batch(() => {
        column.relabel(labelsOf(field, range));
        column.update({ offset, freshFrom: offset + kept, fresh, isRolling });
      });
  }

  function clear(): void {
    if (column.length > 0) column.replace([]);
  }
  return { object: column, checkRange: checkFrameRange, fetch, clear };
}

function isSameGrid(a: FullGrid, b: FullGrid): boolean {
  const placing = ['width', 'height', 'x0', 'y0', 'dx', 'dy'] as const;
  return (
    placing.every((name) => a[name] === b[name]) &&
    a.values.every((value, i) => Object.is(value, b.values[i]))
  );
}

function mirrorMatrix(access: FieldAccess, first: FieldReader, name: string): Mirror {
  const matrix = new Matrix(undefined, { name, unit: first.unit });
  function show(grid: FullGrid): void {
    if (!isSameGrid(matrix.grid, grid)) matrix.replace(grid, { copy: false });
  }
  async function fetch(range: MatrixRange, _: number, signal?: AbortSignal): Promise<() => void> {
    const grid = await access.readMatrix(access.index.find(first.name, 'matrix'), range, {
      signal,
    });
    return () => show(grid);
  }
  const clear = (): void => show(new Matrix().grid);
  return { object: matrix, checkRange: checkMatrixRange, fetch, clear };
}

function mirrorValue<T>(
  object: Observable & { set(value: T): void },
  empty: T,
  read: (signal?: AbortSignal) => Promise<T>,
): Mirror {
  return {
    object,
    checkRange: (where, range) => checkOptionNames(where, range, []),
    async fetch(_range, _firstAltered, signal) {
      const value = await read(signal);
      return () => object.set(value);
    },
    clear: () => object.set(empty),
  };
}

/** The mirror for a field, whose object is called `name`. */
export function mirrorOf(
  access: FieldAccess,
  field: FieldReader,
  name: string,
  range: FieldRange,
): Mirror {
  switch (field.kind) {
    case 'vector':
      return mirrorVector(access, field, name, range);
    case 'matrix':
      return mirrorMatrix(access, field, name);
    case 'scalar':
      return mirrorValue(new Scalar(NaN, { name, unit: field.unit }), NaN, (signal) =>
        access.readValue(access.index.find(field.name, 'scalar'), { signal }),
      );
    case 'string':
      return mirrorValue(new StringValue('', { name }), '', (signal) =>
        access.readValue(access.index.find(field.name, 'string'), { signal }),
      );
  }
}
