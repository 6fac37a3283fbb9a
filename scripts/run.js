import { join } from 'node:path';
import { ensureChromium } from './lib/chromium.js';
import { build, install, ROOT, run } from './lib/workspace.js';

const [name, ...args] = process.argv.slice(2);
install();

if (name === 'storybook') {
  run('storybook', [
    'dev',
    '--host',
    '127.0.0.1',
    '--port',
    '6006',
    '--no-open',
    '--no-version-updates',
    ...args,
  ]);
} else if (name === 'docs') {
  build('./packages/*');
  run('pnpm', ['--filter', '@graticule/docs', 'dev', ...args]);
} else if (name === 'bench') {
  await ensureChromium();
  build('@graticule/bench');
  run('node', ['--expose-gc', join(ROOT, 'apps/bench/dist/main.js'), ...args]);
}
