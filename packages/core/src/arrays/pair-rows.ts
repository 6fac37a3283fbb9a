import { checkChoice } from '../errors/check';
import { countOf } from '../errors/describe';
import { GraticuleError } from '../errors/graticule-error';
import { Column, type Values } from './column';
import { checkArrayLike } from './doubles';

/** `rows` pairs the rows that inputs share; `stretch` resamples the shorter over the longer. */
export type Align = 'rows' | 'stretch';

/** Which part of each input belongs with which part of the others. */
export interface Pairing {
  /** The number of paired rows. */
  length: number;
  /** The row number of the first of them. */
  offset: number;
  /** For each input, the index of its first paired value. */
  starts: Record<string, number>;
  /** Whether each input is instead to be resampled, whole, to `length`. */
  stretch: boolean;
}

export function checkSameLengths(
  where: string,
  inputs: readonly (readonly [name: string, values: Values])[],
): void {
  if (inputs.length === 0) return;
  const [firstName, first] = inputs[0];
  for (const [name, values] of inputs) {
    if (values.length === first.length) continue;
    const shorter = values.length < first.length ? name : firstName;
    const longest = Math.max(values.length, first.length);
    throw new GraticuleError(
      'length-mismatch',
      `${where}: ${firstName} has ${countOf(first.length, 'value')} and ${name} has ` +
        `${values.length}. Trim them, or resample one with resample(${shorter}, ${longest}).`,
    );
  }
}

/**
 * Pairs named inputs. Live columns lag one another, so they are paired over the rows that they
 * share, and a plain array counts from the first of those. Columns whose samples per frame differ
 * are stretched. Plain arrays of different lengths are an error, which begins with `where`.
 */
export function pairRows(
  where: string,
  inputs: Record<string, Values>,
  align: Align = 'rows',
): Pairing {
  checkChoice(where, 'align', align, ['rows', 'stretch']);
  const entries = Object.entries(inputs);
  for (const [name, values] of entries) checkArrayLike(where, name, values);

  const columns = Object.values(inputs).filter((values) => values instanceof Column);
  const rates = new Set(columns.map((column) => column.samplesPerFrame));
  if (align === 'stretch' || rates.size > 1) {
    const length = Math.max(0, ...entries.map(([, values]) => values.length));
    const starts = Object.fromEntries(entries.map(([name]) => [name, 0]));
    return { length, offset: 0, starts, stretch: true };
  }

  const plainArrays = entries.filter(([, values]) => !(values instanceof Column));
  checkSameLengths(where, plainArrays);

  const offset = Math.max(0, ...columns.map((column) => column.offset));
  const starts: Record<string, number> = {};
  let length = entries.length > 0 ? Infinity : 0;
  for (const [name, values] of entries) {
    starts[name] = values instanceof Column ? offset - values.offset : 0;
    length = Math.min(length, Math.max(0, values.length - starts[name]));
  }
  return { length, offset, starts, stretch: false };
}
