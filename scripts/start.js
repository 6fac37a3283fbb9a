import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build, install, ROOT } from './lib/workspace.js';

install();
build('@graticule/showcase');
await import(pathToFileURL(join(ROOT, 'apps/showcase/dist/server/main.mjs')).href);
