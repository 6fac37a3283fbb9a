import { Column } from '../arrays/column';
import { GraticuleError } from '../errors/graticule-error';

/** A column of text holds indices into its categories, which would fit well and mean nothing. */
export function refuseText(where: string, name: string, values: unknown): void {
  if (!(values instanceof Column) || values.kind !== 'category') return;
  const first = values.categories?.at(0);
  const example = first === undefined ? '' : `, such as ${JSON.stringify(first)}`;
  throw new GraticuleError(
    'invalid-data',
    `${where}: ${name} holds text${example}, but must hold numbers. ` +
      "To fit the indices of its categories, give the column's values.",
  );
}
