import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, inject, test } from 'vitest';
import { ROOT } from '../lib/workspace.js';
import { emptyProject, execute, install, pack, runModule } from './projects';

const PARTS = ['packages/core', 'packages/hooks', 'packages/components'];
const folder = emptyProject(join(inject('scratch'), 'parts'));
const tarballs = { '.': inject('rootTarball') };

beforeAll(async () => {
  for (const name of PARTS) tarballs[name] = await pack(join(ROOT, name), folder);
});

test.each([...PARTS, '.'])('%s is clean under publint and attw', async (name) => {
  const { stdout } = await execute(folder, 'publint', '--strict', tarballs[name]);
  expect(stdout).toContain('All good');
  await expect(
    execute(folder, 'attw', '--profile', 'esm-only', tarballs[name]),
  ).resolves.toBeDefined();
});

test('core alone reads and fits a file in Node; the other two then install beside it', async () => {
  await install(folder, tarballs['packages/core']);
  expect(existsSync(join(folder, 'node_modules/react'))).toBe(false);
  writeFileSync(join(folder, 'run.csv'), 'x,y\n0,1\n1,3\n2,5\n');
  const fitFile = `
    import { fit, polynomial } from '@graticule/core';
    import { openPath } from '@graticule/core/node';
    const source = await openPath('run.csv');
    console.log(fit({ x: source.column('x'), y: source.column('y'), model: polynomial(1) }).parameters.c1);`;
  expect(await runModule(folder, fitFile)).toBe('2');

  await install(folder, tarballs['packages/hooks'], tarballs['packages/components']);
  expect(
    await runModule(folder, "console.log(typeof (await import('@graticule/components')).Line)"),
  ).toBe('function');
});
