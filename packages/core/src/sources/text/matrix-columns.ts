import type { GridShape } from '../../arrays/grid';
import type { MatrixReader } from '../field';

/** The name of a whole table as one matrix. */
const WHOLE_TABLE = 'MATRIX';

const DECLARATION = /\[MATRIX,([^[\]]*)\]$/i;

/** Whether a column's name ends with Kst's `[MATRIX,rows,x0,y0,dx,dy]`, or with an attempt at it. */
export function declaresMatrix(name: string): boolean {
  return DECLARATION.test(name);
}

/** The grid that so many values make under a column's name, if that declares one rightly. */
export function declaredShape(name: string, length: number): Required<GridShape> | undefined {
  const numbers = DECLARATION.exec(name)?.[1].split(',').map(parseFloat) ?? [];
  const [height, x0, y0, dx, dy] = numbers;
  const isSound = numbers.length === 5 && numbers.every(Number.isFinite);
  if (!isSound || !Number.isSafeInteger(height) || height < 1) return undefined;
  return { width: Math.floor(length / height), height, x0, y0, dx, dy };
}

interface NumberColumn {
  name: string;
  unit: string | undefined;
  values: Float64Array;
}

interface TextMatrix extends MatrixReader {
  read(request: { start: number; end: number }): Float64Array;
}

function matrixOf(
  labels: { name: string; unit?: string } & GridShape,
  sampleAt: (ix: number, iy: number) => number,
): TextMatrix {
  const { width } = labels;
  const read = ({ start, end }: { start: number; end: number }): Float64Array =>
    new Float64Array(end - start).map((_, i) =>
      sampleAt((start + i) % width, Math.floor((start + i) / width)),
    );
  return { ...labels, kind: 'matrix', read };
}

/** The matrix that a column declares. It is filled one x at a time. */
export function declaredMatrix({ name, unit, values }: NumberColumn): TextMatrix | undefined {
  const shape = declaredShape(name, values.length);
  return shape && matrixOf({ name, unit, ...shape }, (ix, iy) => values[ix * shape.height + iy]);
}

/** Columns of numbers side by side, the first line being row 0. */
export function blockMatrix(columns: readonly NumberColumn[]): TextMatrix {
  const shape = { width: columns.length, height: columns.at(0)?.values.length ?? 0 };
  return matrixOf({ name: WHOLE_TABLE, ...shape }, (ix, iy) => columns[ix].values[iy]);
}
