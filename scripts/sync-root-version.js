// Changesets leaves out the workspace's root, which is the package `graticule`, and the lockfile.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, run } from './lib/workspace.js';

/** @type {unknown} */
const manifest = JSON.parse(readFileSync(join(ROOT, 'packages/core/package.json'), 'utf8'));
const { version } = /** @type {{ version: string }} */ (manifest);
run('npm', ['pkg', 'set', `version=${version}`]);
run('pnpm', ['install', '--lockfile-only', '--ignore-scripts']);
