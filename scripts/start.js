import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { ensureChromium } from './lib/chromium.js';
import { build, install, ROOT } from './lib/workspace.js';

install();
build('@graticule/showcase');
if (process.argv.some((word) => /^--(png|svg)(=|$)/.test(word))) await ensureChromium();
await import(pathToFileURL(join(ROOT, 'apps/showcase/dist/server/main.mjs')).href);
