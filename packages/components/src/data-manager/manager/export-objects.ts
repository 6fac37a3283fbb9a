import {
  Column,
  gridCoordinates,
  Matrix,
  type Observable,
  Scalar,
  StringValue,
  writeTable,
} from '@graticule/core';
import { csvFile, saveFile } from '../../export/save-file';

/** A matrix is three columns, so that it keeps its coordinates. A scalar or a string is one row. */
function columnsOf(object: Observable): Column[] {
  const { name } = object;
  if (object instanceof Column) return [object];
  if (object instanceof Scalar) return [new Column([object.value], { name, unit: object.unit })];
  if (object instanceof StringValue) return [new Column([0], { name, categories: [object.value] })];
  if (!(object instanceof Matrix)) return [];
  const { x, y } = gridCoordinates(object.grid);
  return [
    new Column(x, { name: `${name} x`, copy: false }),
    new Column(y, { name: `${name} y`, copy: false }),
    new Column(object.values, { name, unit: object.unit, copy: false }),
  ];
}

/** Downloads the objects side by side, as CSV. */
export function exportObjects(title: string, objects: readonly Observable[]): void {
  const text = writeTable([...new Set(objects)].flatMap(columnsOf));
  saveFile(title, 'csv', csvFile(text));
}
