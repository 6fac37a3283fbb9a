import { ensureChromium } from './lib/chromium.js';
import { build, install, run } from './lib/workspace.js';

install();
await ensureChromium();
build('@graticule/showcase');
run('vitest', ['run', ...process.argv.slice(2)]);
