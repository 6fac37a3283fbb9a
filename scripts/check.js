import { ensureChromium } from './lib/chromium.js';
import { build, install, run } from './lib/workspace.js';

/** @type {Record<string, () => void>} */
const CHECKS = {
  format: () => run('prettier', ['--check', '--log-level', 'warn', '.']),
  lint: () => run('eslint', ['--max-warnings', '0', '.']),
  types() {
    run('tsc', ['--project', 'tsconfig.json']);
    // Again without the DOM's types, which core must not need.
    run('tsc', ['--project', 'packages/core']);
  },
  knip: () => run('knip', []),
  build() {
    build('./packages/*');
    build('./apps/*');
    run('storybook', ['build', '--quiet', '--loglevel', 'warn']);
  },
  api: () => run('node', ['scripts/api-report.js']),
  packages: () => run('vitest', ['run', '--config', 'scripts/packages/vitest.config.ts']),
};

install();
await ensureChromium();
const chosen = process.argv.slice(2);
for (const name of chosen.length > 0 ? chosen : Object.keys(CHECKS)) {
  if (!Object.hasOwn(CHECKS, name))
    throw new Error(`Choose from ${Object.keys(CHECKS).join(', ')}.`);
  console.log(`Checking: ${name}`);
  CHECKS[name]();
}
