import { expect, test } from 'vitest';
import { openSource } from '../../index';
import { dirfileOf, framesOf } from '../../testing/dirfiles';
import { expectRejects } from '../../testing/expect';

const FILES = {
  ...dirfileOf(2, '/INCLUDE sub/format\n'),
  'sub/format': 'w RAW FLOAT64 1',
  'sub/w': framesOf(7, 9).t,
};

async function write(folder, path, content) {
  const [first, second] = path.split('/');
  if (second)
    return write(await folder.getDirectoryHandle(first, { create: true }), second, content);
  const writable = await (await folder.getFileHandle(first, { create: true })).createWritable();
  await writable.write(content);
  await writable.close();
}

test('opens the files of a folder input by their paths', async () => {
  const files = Object.entries(FILES).map(([path, content]) =>
    Object.defineProperty(new File([content], path.split('/').at(-1)), 'webkitRelativePath', {
      value: `flight/${path}`,
    }),
  );
  const source = await openSource(files.toReversed());
  expect([source.name, [...(await source.readVector('w'))]]).toEqual(['flight', [7, 8]]);
  await expectRejects(openSource(files.slice(1, 3)), 'unsupported-format', /2 files/);
});

test('opens and follows a folder by its handle, and by its entry as a drop gives it', async () => {
  const name = crypto.randomUUID();
  const handle = await (
    await navigator.storage.getDirectory()
  ).getDirectoryHandle(name, { create: true });
  await expectRejects(openSource(handle), 'unsupported-format', /is a folder, but no dirfile/);
  for (const [path, content] of Object.entries(FILES)) await write(handle, path, content);
  const { root } = await new Promise((resolve) => webkitRequestFileSystem(TEMPORARY, 0, resolve));
  const entry = await new Promise((resolve) => root.getDirectory(name, {}, resolve));

  const sources = [await openSource(handle), await openSource(entry)];
  const columns = sources.map((source) => source.column('w'));
  await Promise.all(sources.map((source) => source.settled()));
  await write(handle, 't', framesOf(0, 3).t);
  await write(handle, 'sub/w', framesOf(7, 10).t);
  for (const source of sources) await source.refresh();
  expect(columns.map((column) => [...column])).toEqual([
    [7, 8, 9],
    [7, 8, 9],
  ]);
});
