import { Column, type Values } from '../arrays/column';
import { type Grid, readGrid } from '../arrays/grid';
import { Matrix } from '../arrays/matrix';
import type { Observable } from '../arrays/observable';
import { Scalar, StringValue } from '../arrays/scalar';
import { samplesOf } from '../arrays/values';
import { checkType } from '../errors/check';
import type { OutputDeclaration } from '../plugins/declaration';

/** One output of a derived object, as an object of the store. */
export interface Output {
  object: Observable;
  /** Checks a computed value, and returns the step that publishes it. */
  prepare(value: unknown, firstRow: number): () => void;
}

/** `undefined` for a kind that a store has no object for. */
export function createOutput(
  name: string,
  { kind, paired }: OutputDeclaration,
  samplesPerFrame: number,
  where: string,
): Output | undefined {
  const subject = `the output ${name.slice(name.lastIndexOf('.') + 1)}`;
  switch (kind) {
    case 'vector': {
      const object = new Column([], { name, samplesPerFrame: paired ? samplesPerFrame : 1 });
      const prepare: Output['prepare'] = (value, firstRow) => {
        const samples = samplesOf(where, subject, value as Values);
        return () => object.replace(samples, { offset: paired ? firstRow : 0, copy: false });
      };
      return { object, prepare };
    }
    case 'matrix': {
      const object = new Matrix(undefined, { name });
      const prepare: Output['prepare'] = (value) => {
        const grid = readGrid(`${where}, ${subject}`, value as Grid);
        return () => object.replace(grid, { copy: false });
      };
      return { object, prepare };
    }
    case 'scalar':
    case 'string': {
      const object = kind === 'scalar' ? new Scalar(NaN, { name }) : new StringValue('', { name });
      const prepare: Output['prepare'] = (value) => {
        checkType(where, subject, value, kind === 'scalar' ? 'number' : 'string');
        return () => object.set(value as never);
      };
      return { object, prepare };
    }
    default:
      return undefined;
  }
}
