import type { GridShape } from '../../arrays/grid';
import type { Calibration } from '../binary/calibration';
import { NUMBER_BYTES, type NumberType } from '../binary/number-types';
import type { Attributes, FieldReader, VectorReader } from '../field';

// What the attributes of NetCDF and of the CF conventions mean, which HDF5 files use too.

/** What NetCDF leaves where nothing was written. A byte has no value to spare. */
const DEFAULT_FILLS: Partial<Record<NumberType, number>> = {
  int16: -32_767,
  uint16: 65_535,
  int32: -2_147_483_647,
  uint32: 4_294_967_295,
  int64: -(2 ** 63),
  uint64: 2 ** 64,
  float32: 15 * 2 ** 119,
  float64: 15 * 2 ** 119,
};

/** Coordinates are often rounded to single precision, so a step may be off by this fraction. */
const STEP_TOLERANCE = 0.01;

function numbersOf(attributes: Attributes, name: string): number[] {
  return [attributes[name]].flat().filter((value) => typeof value === 'number');
}

export function unitOf(attributes: Attributes): string | undefined {
  const units = ['units', 'unit', 'Units', 'Unit', 'UNITS'].map((name) => attributes[name]);
  return units.find((unit): unit is string => typeof unit === 'string' && unit !== '');
}

/** The type that the stored numbers are to be read as, and how they become measurements. */
export function interpret(
  stored: NumberType,
  attributes: Attributes,
  hasDefaultFill: boolean,
): { type: NumberType; calibration: Calibration } {
  const isUnsigned = stored.startsWith('int') && attributes._Unsigned === 'true';
  const ownFill = numbersOf(attributes, '_FillValue');
  const defaultFill = hasDefaultFill && !isUnsigned ? (DEFAULT_FILLS[stored] ?? []) : [];
  const missing = [
    ownFill.length > 0 ? ownFill : defaultFill,
    numbersOf(attributes, 'missing_value'),
  ]
    .flat()
    .map((fill) => (isUnsigned && fill < 0 ? fill + 256 ** NUMBER_BYTES[stored] : fill))
    .map((fill) => (stored === 'float32' ? Math.fround(fill) : fill));
  const [scale = 1] = numbersOf(attributes, 'scale_factor');
  const [offset = 0] = numbersOf(attributes, 'add_offset');
  return {
    type: isUnsigned ? (`u${stored}` as NumberType) : stored,
    calibration: { scale, offset, missing },
  };
}

/** The first value and the step of a coordinate, if its steps are even; or else those of the index. */
async function evenAxis(
  coordinate: VectorReader | undefined,
  signal: AbortSignal | undefined,
): Promise<[origin: number, step: number]> {
  const length = coordinate?.frameCount ?? 0;
  if (!coordinate || length < 2 || length > 2 ** 20) return [0, 1];
  const read = await coordinate.read({ start: 0, end: length, frame: 0, signal });
  const values = Float64Array.from(read as ArrayLike<number>);
  const step = (values[length - 1] - values[0]) / (length - 1);
  const isEven = values.every(
    (value, i) => Math.abs(value - values[0] - i * step) < STEP_TOLERANCE * Math.abs(step),
  );
  return isEven ? [values[0], step] : [0, 1];
}

/** Places a matrix by the coordinate variables of its last two dimensions, where they are even. */
export function withCoordinates(
  field: FieldReader,
  coordinateOf: (axis: 'x' | 'y') => FieldReader | undefined,
): FieldReader {
  if (field.kind !== 'matrix') return field;
  const { width, height } = field;
  function vectorOf(axis: 'x' | 'y', length: number): VectorReader | undefined {
    const found = coordinateOf(axis);
    return found?.kind === 'vector' && found.frameCount === length ? found : undefined;
  }
  async function shapeOf(_: number, signal?: AbortSignal): Promise<GridShape> {
    const [x0, dx] = await evenAxis(vectorOf('x', width), signal);
    const [y0, dy] = await evenAxis(vectorOf('y', height), signal);
    return { width, height, x0, y0, dx, dy };
  }
  return { ...field, shapeOf };
}

/** Attributes as the lines of a header. */
export function headerLines(attributes: Attributes): string[] {
  return Object.entries(attributes).map(([name, value]) => `${name}: ${String(value)}`);
}
