import { appendFileSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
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
