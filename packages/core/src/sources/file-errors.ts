import { describe } from '../errors/describe';
import { GraticuleError } from '../errors/graticule-error';

/** A file that does not exist, as against one that cannot be read just now. */
export class MissingFileError extends GraticuleError {
  constructor(message: string, options?: { cause?: unknown }) {
    super('read-failed', message, options);
  }
}

/** `problem` is a clause, such as "its header has no end". */
export function corruptFile(name: string, problem: string): GraticuleError {
  return new GraticuleError('corrupt-file', `${name} is damaged: ${problem}. Copy it again.`);
}

/** `what` is the part of the file that would end at byte `needed`. */
export function cutShort(name: string, what: string, needed: number, size: number): GraticuleError {
  return new GraticuleError(
    'corrupt-file',
    `${name} is cut short or damaged: ${what} would end at byte ${needed}, but there are ` +
      `${size}. Check that it was written and copied in full.`,
  );
}

/** `feature` is a noun, such as "JPEG compression". */
export function unsupportedFeature(name: string, feature: string, advice: string): GraticuleError {
  return new GraticuleError(
    'unsupported-format',
    `${name} uses ${feature}, which Graticule does not read. ${advice}`,
  );
}

export function leavesFolder(name: string, path: string): GraticuleError {
  return new GraticuleError(
    'forbidden-path',
    `${name}: the path ${describe(path)} leads out of the folder. If you trust the files, give ` +
      'allowOutsidePaths: true.',
  );
}
