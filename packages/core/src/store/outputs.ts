import { Column, type Values } from '../arrays/column';
import { type Grid, readGrid } from '../arrays/grid';
import { Matrix } from '../arrays/matrix';
import type { Observable } from '../arrays/observable';
import { Scalar, StringValue } from '../arrays/scalar';
import { unitOf } from '../arrays/units';
import { samplesOf } from '../arrays/values';
import { checkType } from '../errors/check';
import type { OutputDeclaration } from '../plugins/declaration';
import type { Plugin } from '../plugins/define-plugin';
import { settleInputs } from '../plugins/prepare-inputs';

/** One output of a derived object, as an object of the store. */
export interface Output {
  object: Observable;
  /** Checks a computed value, and gives it to the object. */
  fill(value: unknown, firstRow: number): void;
}

/** What an output's object takes over from the inputs. */
function quantityOf(
  { like, unit }: OutputDeclaration,
  plugin: Plugin,
  inputs: Record<string, unknown>,
): { unit: string | undefined; isTime: boolean } {
  if (unit) {
    const units = Object.entries(inputs).map(([name, data]) => [name, unitOf(data)] as const);
    return { unit: unit(Object.fromEntries(units), settleInputs(plugin, inputs)), isTime: false };
  }
  const source = like === undefined ? undefined : inputs[like];
  return { unit: unitOf(source), isTime: source instanceof Column && source.kind === 'time' };
}

/** `undefined` for a kind that a store has no object for. */
export function createOutput(
  name: string,
  declared: OutputDeclaration,
  samplesPerFrame: number,
  plugin: Plugin,
  inputs: Record<string, unknown>,
): Output | undefined {
  const { kind, paired } = declared;
  const { unit, isTime } = quantityOf(declared, plugin, inputs);
  const where = plugin.name;
  const subject = `the output ${name.slice(name.lastIndexOf('.') + 1)}`;
  switch (kind) {
    case 'vector': {
      const object = new Column([], {
        name,
        unit,
        kind: isTime ? 'time' : 'number',
        samplesPerFrame: paired ? samplesPerFrame : 1,
      });
      const fill: Output['fill'] = (value, firstRow) => {
        const samples = samplesOf(where, subject, value as Values);
        object.replace(samples, { offset: paired ? firstRow : 0, copy: false });
      };
      return { object, fill };
    }
    case 'matrix': {
      const object = new Matrix(undefined, { name, unit });
      const fill: Output['fill'] = (value) => {
        const grid = readGrid(`${where}, ${subject}`, value as Grid);
        object.replace(grid, { copy: false });
      };
      return { object, fill };
    }
    case 'scalar':
    case 'string': {
      const object =
        kind === 'scalar' ? new Scalar(NaN, { name, unit }) : new StringValue('', { name });
      const fill: Output['fill'] = (value) => {
        checkType(where, subject, value, kind === 'scalar' ? 'number' : 'string');
        object.set(value as never);
      };
      return { object, fill };
    }
    default:
      return undefined;
  }
}
