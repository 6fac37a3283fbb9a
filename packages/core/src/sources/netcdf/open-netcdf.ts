import { arrayField, attributeFields, product } from '../binary/array-field';
import { calibrate } from '../binary/calibration';
import { decodeNumbers } from '../binary/number-types';
import { readItems } from '../binary/stored-array';
import { decodeStrings } from '../binary/stored-text';
import type { FileView } from '../bytes/file-view';
import type { FieldReader } from '../field';
import { cutShort } from '../file-errors';
import type { FileContents, OpenContext } from '../format';
import { headerLines, interpret, unitOf, withCoordinates } from './conventions';
import { bytesOf, padded, readHeader, type Variable } from './header';

interface Records {
  count: number;
  /** The bytes from one record to the next. */
  stride: number;
}

function isInRecords({ dimensions }: Variable): boolean {
  return dimensions.at(0)?.length === 0;
}

/** The bytes of a variable, or of its share of one record. */
function slabBytes(variable: Variable): number {
  const lengths = variable.dimensions.map(({ length }) => length);
  return bytesOf(variable.type) * product(lengths.slice(isInRecords(variable) ? 1 : 0));
}

function findRecords(
  variables: readonly Variable[],
  count: number | undefined,
  size: number,
): Records {
  const sharing = variables.filter(isInRecords);
  // A record of a single variable is not padded.
  const sizes = sharing.map((variable) =>
    sharing.length > 1 ? padded(slabBytes(variable)) : slabBytes(variable),
  );
  const stride = sizes.reduce((sum, bytes) => sum + bytes, 0);
  const held = stride === 0 ? 0 : Math.max(0, Math.floor((size - sharing[0].offset) / stride));
  return { count: count ?? held, stride };
}

function variableField(file: FileView, variable: Variable, records: Records): FieldReader {
  const { name, type, offset, attributes, dimensions } = variable;
  const inRecords = isInRecords(variable);
  const bytes = slabBytes(variable);
  const end = offset + bytes + (inRecords ? (records.count - 1) * records.stride : 0);
  const isEmpty = inRecords && records.count === 0;
  if (end > file.size && !isEmpty)
    throw cutShort(file.name, `the variable ${name}`, end, file.size);

  const shape = dimensions.map(({ length }, axis) =>
    axis === 0 && inRecords ? records.count : length,
  );
  // The last dimension of characters is the length of each text, unless it is the one that grows.
  const isString = type === 'char' && shape.length > (inRecords ? 1 : 0);
  const itemBytes = isString ? (shape.pop() ?? 1) || 1 : bytesOf(type);
  const runs = inRecords ? { length: bytes / itemBytes, stride: records.stride } : undefined;
  const stored = { offset, itemBytes, runs };
  const labels = { name, unit: unitOf(attributes), attributes, shape };

  if (type === 'char') {
    return arrayField({
      ...labels,
      columnKind: 'category',
      read: async (asked) => decodeStrings(await readItems(file, stored, asked), itemBytes),
    });
  }
  const { type: readAs, calibration } = interpret(type, attributes, true);
  return arrayField({
    ...labels,
    read: async (asked) =>
      calibrate(decodeNumbers(await readItems(file, stored, asked), readAs, false), calibration),
  });
}

/** A NetCDF file of the classic kinds, of which only the header and what is asked for is read. */
export async function openNetcdf(file: FileView, { signal }: OpenContext): Promise<FileContents> {
  const { recordCount, attributes, variables } = await readHeader(file, signal);
  const records = findRecords(variables, recordCount, file.size);
  const fields = variables.map((variable) => variableField(file, variable, records));
  const placed = fields.map((field, index) =>
    withCoordinates(field, (axis) => {
      const dimension = variables[index].dimensions.at(axis === 'x' ? -1 : -2);
      return fields.find(({ name }) => name === dimension?.name);
    }),
  );
  return {
    fields: [...placed, ...attributeFields(attributes)],
    frameCount: variables.some(isInRecords) ? records.count : undefined,
    header: headerLines(attributes),
  };
}
