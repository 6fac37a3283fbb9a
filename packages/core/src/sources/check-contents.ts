import { describe } from '../errors/describe';
import { GraticuleError } from '../errors/graticule-error';
import type { FieldReader } from './field';
import type { FileContents } from './format';

function isCount(value: unknown): boolean {
  return Number.isSafeInteger(value) && (value as number) >= 0;
}

function faultOf(field: FieldReader): string | undefined {
  if (typeof field.name !== 'string') return 'has no name';
  if (typeof field.read !== 'function') return 'has no read function';
  switch (field.kind) {
    case 'vector': {
      const { frameCount, samplesPerFrame = 1 } = field;
      const isSound = [frameCount, samplesPerFrame - 1].every(isCount);
      return isSound ? undefined : `has ${frameCount} frames of ${samplesPerFrame} samples`;
    }
    case 'matrix': {
      const { width, height, frameCount = 1 } = field;
      const isSound = [width, height, frameCount].every(isCount);
      return isSound ? undefined : `has ${frameCount} frames of ${width} × ${height} samples`;
    }
    case 'scalar':
    case 'string':
      return undefined;
    default:
      return 'is no vector, matrix, scalar or string';
  }
}

/** Refuses what a damaged header, or a mistake in a format, has made impossible. */
export function checkContents(name: string, format: string, contents: FileContents): void {
  const fail = (problem: string): GraticuleError =>
    new GraticuleError('corrupt-file', `${name} cannot be read as ${format}: ${problem}.`);
  if (!Array.isArray((contents as FileContents | undefined)?.fields)) {
    throw fail('its open function gave no list of fields');
  }
  for (const field of contents.fields) {
    const fault = faultOf(field);
    if (fault !== undefined) throw fail(`the field ${describe(field.name)} ${fault}`);
  }
}
