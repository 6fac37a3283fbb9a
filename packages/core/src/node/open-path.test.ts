import {
  appendFileSync,
  mkdirSync,
  mkdtempSync,
  renameSync,
  rmSync,
  symlinkSync,
  truncateSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { counting, dirfileOf, framesOf } from '../testing/dirfiles';
import { expectRejects } from '../testing/expect';
import { openPath } from './index';

const folder = mkdtempSync(join(tmpdir(), 'graticule-'));
afterAll(() => rmSync(folder, { recursive: true }));

test('opens a file and catches up as it grows', async () => {
  const path = join(folder, 'run.dat');
  writeFileSync(path, '1 2\n3 4\n');
  const source = await openPath(path);
  appendFileSync(path, '5 6\n');
  await source.refresh();
  expect([...(await source.readVector('2'))]).toEqual([2, 4, 6]);
});

test('says what is wrong with a path', async () => {
  await expectRejects(
    openPath(join(folder, 'absent.csv')),
    'read-failed',
    /absent\.csv: there is no such file/,
  );
  await expectRejects(openPath(folder), 'unsupported-format', /is a folder/);
});

function writeFolder(name, files) {
  const root = join(folder, name);
  mkdirSync(root);
  for (const [path, content] of Object.entries(files)) writeFileSync(join(root, path), content);
  return root;
}

test('reloads a file that another has replaced, though it ends alike', async () => {
  const root = writeFolder('rotated', {
    'run.dat': `1\n${'0\n'.repeat(500)}`,
    next: `2\n${'0\n'.repeat(501)}`,
  });
  const source = await openPath(join(root, 'run.dat'));
  renameSync(join(root, 'next'), join(root, 'run.dat'));
  await source.refresh();
  expect([source.frameCount, source.column('1').get(0)]).toEqual([502, 2]);
});

test('reads the last 1,000 frames of a 1 GB dirfile', async () => {
  const frames = 45_000_000;
  const root = writeFolder('long', dirfileOf(0));
  for (const [name, end] of Object.entries(framesOf(frames - 1000, frames))) {
    // The rest is a hole, which takes no room on disk.
    truncateSync(join(root, name), (end.length / 1000) * (frames - 1000));
    appendFileSync(join(root, name), end);
  }
  const source = await openPath(root);
  const last = await source.readVector('v', { last: 1000 });
  expect([source.frameCount, [...last]]).toEqual([
    frames,
    counting(4 * (frames - 1000), 4 * frames - 3),
  ]);
  expect([source.toJSON().location, (await openPath(join(root, 'format'))).frameCount]).toEqual([
    { path: root },
    frames,
  ]);
});

test('neither a path nor a link leads out of a dirfile, unless that is allowed', async () => {
  const outside = writeFolder('calibration', { table: '0 0\n1 10\n' });
  const lines = `a LINTERP t ../calibration/table\nb LINTERP t "${outside}/table"\nc LINTERP t link\n`;
  const root = writeFolder('confined', dirfileOf(2, lines));
  symlinkSync(join(outside, 'table'), join(root, 'link'));
  const [confined, trusted] = [
    await openPath(root),
    await openPath(root, { allowOutsidePaths: true }),
  ];
  for (const name of ['a', 'b', 'c']) {
    await expectRejects(confined.readVector(name), 'forbidden-path', /leads out of the folder/);
    expect([...(await trusted.readVector(name))]).toEqual([0, 10]);
  }
});
