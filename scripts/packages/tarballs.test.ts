import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { ROOT } from '../lib/workspace.js';
import { emptyProject, execute, pack, runModule } from './projects';

const PACKAGES = ['packages/core', 'packages/hooks', 'packages/components', '.'];
const folder = emptyProject();
const tarballs = {};

beforeAll(() => {
  for (const name of PACKAGES) tarballs[name] = pack(join(ROOT, name), folder);
});

test.each(PACKAGES)('%s is clean under publint and attw', (name) => {
  expect(execute(folder, 'publint', '--strict', tarballs[name])).toContain('All good');
  expect(() => execute(folder, 'attw', '--profile', 'esm-only', tarballs[name])).not.toThrow();
});

test('core alone reads and fits a file in Node; the other two then install beside it', () => {
  execute(folder, 'npm', 'install', '--prefer-offline', tarballs['packages/core']);
  expect(existsSync(join(folder, 'node_modules/react'))).toBe(false);
  writeFileSync(join(folder, 'run.csv'), 'x,y\n0,1\n1,3\n2,5\n');
  const fitFile = `
    import { fit, polynomial } from '@graticule/core';
    import { openPath } from '@graticule/core/node';
    const source = await openPath('run.csv');
    console.log(fit({ x: source.column('x'), y: source.column('y'), model: polynomial(1) }).parameters.c1);`;
  expect(runModule(folder, fitFile)).toBe('2');

  execute(
    folder,
    'npm',
    'install',
    '--prefer-offline',
    tarballs['packages/hooks'],
    tarballs['packages/components'],
  );
  expect(
    runModule(folder, "console.log(typeof (await import('@graticule/components')).Line)"),
  ).toBe('function');
});
