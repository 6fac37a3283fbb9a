import { Scalar, StringValue } from '../arrays/scalar';
import { checkOptionNames, invalidOption } from '../errors/check';
import type { FieldRange } from '../sources/live/mirrors';
import type { DataItem } from './items';
import type { Swap } from './structure';

function swapping<T>(next: T, read: () => T, write: (value: T) => void): Swap {
  let other = next;
  return () => {
    const present = read();
    write(other);
    other = present;
  };
}

/** The change of a bound object's range, or of a scalar's or a string's value. Their setters check what they are given. */
export function dataEdit(
  name: string,
  { object, link }: DataItem,
  changes: Readonly<Record<string, unknown>>,
): Swap {
  if (link?.binding) {
    checkOptionNames('edit', changes, ['range']);
    return swapping(
      changes.range as FieldRange,
      () => link.description.range,
      (range) => link.setRange(range),
    );
  }
  if (link || !(object instanceof Scalar || object instanceof StringValue)) {
    const expected =
      'that of a derived object or a monitor, a scalar, a string, or an object that follows a source';
    throw invalidOption('edit', 'name', name, expected);
  }
  checkOptionNames('edit', changes, ['value']);
  return swapping(
    changes.value,
    () => object.value,
    (value) => object.set(value as never),
  );
}
