import { basename } from 'node:path';
import { type Field, sortOrder, type Source } from '@graticule/core';
import { openPath } from '@graticule/core/node';
import { type Command, UNNAMED } from './command';
import type { LaunchItem } from './launch';

/** Enough frames to tell a clock from a measurement. */
const FIRST_FRAMES = { count: 1000 };

/** The first field, if it only rises as a time does and there is another of its length. */
async function findClock(source: Source, [first, second]: Field[]): Promise<string | undefined> {
  if ((second as Field | undefined)?.frameCount !== first.frameCount) return undefined;
  const column = source.column(first.name, FIRST_FRAMES);
  await source.settled();
  return sortOrder(column) === 'ascending' ? first.name : undefined;
}

/** What is drawn of a file that was named with no field: its first matrix, or its first measurement. */
async function chooseField(source: Source, item: LaunchItem): Promise<void> {
  const matrix = source.fields.find(({ kind }) => kind === 'matrix');
  const vectors = source.fields.filter(
    ({ name, kind, columnKind }) =>
      kind === 'vector' && columnKind !== 'category' && name !== 'INDEX',
  );
  if (matrix) {
    Object.assign(item, { kind: 'image', field: matrix.name });
    return;
  }
  if (vectors.length === 0) throw new Error(`${source.name} has no numbers to plot.`);
  item.x ??= await findClock(source, vectors);
  const x = item.x === undefined ? undefined : source.field(item.x).name;
  item.field = (vectors.find(({ name }) => name !== x) ?? vectors[0]).name;
}

function checkVector(source: Source, name: string): void {
  const { kind } = source.field(name);
  if (kind === 'vector') return;
  const advice = kind === 'matrix' ? ' Draw it with -z.' : '';
  throw new Error(`${source.name}: "${name}" is a ${kind}, and no vector.${advice}`);
}

async function checkItem(source: Source, item: LaunchItem): Promise<void> {
  if (item.field === UNNAMED) await chooseField(source, item);
  if (item.kind === 'image') {
    await source.readMatrix(item.field, { x: [0, 1], y: [0, 1] });
    return;
  }
  for (const name of [item.field, item.x, item.error])
    if (name !== undefined) checkVector(source, name);
}

/** Opens the files, so that a wrong field is told in the terminal, and fills in those left out. */
export async function checkFields({ files, tabs }: Command): Promise<void> {
  const sources = new Map<string, Source>();
  for (const item of tabs.flatMap(({ plots }) => plots.flatMap(({ items }) => items))) {
    const { path } = files[item.file];
    const key = JSON.stringify([path, item.settings]);
    const source =
      sources.get(key) ?? (await openPath(path, { ...item.settings, name: basename(path) }));
    sources.set(key, source);
    await checkItem(source, item);
  }
}
