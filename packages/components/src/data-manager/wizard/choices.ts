import type { Field, FrameRange, Source } from '@graticule/core';

export const INDEX = 'INDEX';
const WHOLE_TABLE = 'MATRIX';

/** What the user has chosen for an open source. A number that is `undefined` was left blank. */
export interface Choices {
  /** By their names in the source. */
  fields: ReadonlySet<string>;
  x: string;
  isFromEnd: boolean;
  start: number | undefined;
  count: number | undefined;
  skip: number | undefined;
  boxcar: boolean;
  /** Of a matrix that has several. */
  plane: number | undefined;
  hasCurves: boolean;
  hasSpectra: boolean;
  /** Frames in a second. */
  sampleRate: number | undefined;
  segmentLength: number | undefined;
  isOnePlot: boolean;
}

/** All that the user has chosen so far; the rest follows from the source. */
export type Changes = Partial<Choices>;

const TIME_NAME = /^(t|time|temps|zeit)($|[_ ])/i;

export function isWholeTable(source: Source, { name }: Field): boolean {
  return source.format === 'text' && name === WHOLE_TABLE;
}

/** The fields that can be added: the file's own, and a text's numbers as one matrix. */
export function offeredFields(source: Source): Field[] {
  const own = source.fields.filter(({ name }) => name !== INDEX);
  const numberCount = own.filter(({ columnKind }) => columnKind === 'number').length;
  const isBlock =
    source.format === 'text' && numberCount > 1 && !own.some(({ name }) => name === WHOLE_TABLE);
  return isBlock ? [...own, source.field(WHOLE_TABLE)] : own;
}

/** A time that goes with every other vector, or else the frame number. */
function likelyX(vectors: readonly Field[]): string {
  const time =
    vectors.find(({ columnKind }) => columnKind === 'time') ??
    vectors.find(({ name, columnKind }) => columnKind === 'number' && TIME_NAME.test(name));
  const isShared = vectors.every(({ frameCount }) => frameCount === time?.frameCount);
  return time && isShared && vectors.length > 1 ? time.name : INDEX;
}

/** The user's changes over the defaults, without the fields that the source has lost. */
export function settleChoices(
  source: Source,
  offered: readonly Field[],
  changes: Changes,
): Choices {
  const vectors = offered.filter(({ kind }) => kind === 'vector');
  const isKnownX = changes.x === INDEX || vectors.some(({ name }) => name === changes.x);
  const x = isKnownX && changes.x !== undefined ? changes.x : likelyX(vectors);
  const drawable = offered.filter(
    (field) =>
      ['vector', 'matrix'].includes(field.kind) && field.name !== x && !isWholeTable(source, field),
  );
  const onlyChoice = drawable.length === 1 ? drawable : [];
  const chosen = changes.fields && offered.filter(({ name }) => changes.fields?.has(name));

  return {
    isFromEnd: false,
    start: undefined,
    count: undefined,
    skip: undefined,
    boxcar: false,
    plane: undefined,
    hasCurves: true,
    hasSpectra: false,
    sampleRate: undefined,
    segmentLength: 1024,
    isOnePlot: true,
    ...changes,
    x,
    fields: new Set((chosen ?? onlyChoice).map(({ name }) => name)),
  };
}

export function frameRangeOf({ isFromEnd, start, count, skip = 1, boxcar }: Choices): FrameRange {
  const span = isFromEnd ? { last: count } : { start, count };
  const thinning = skip > 1 ? { skip, boxcar } : {};
  return Object.fromEntries(
    Object.entries({ ...span, ...thinning }).filter(([, value]) => value !== undefined),
  );
}
