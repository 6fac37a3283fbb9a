import { storybookTest } from '@storybook/addon-vitest/vitest-plugin';
import { playwright } from '@vitest/browser-playwright';
import { defineConfig, mergeConfig } from 'vitest/config';
import type { BrowserConfigOptions } from 'vitest/node';
import { sourceConfig } from './scripts/build/source-config.ts';
import { CHROMIUM_FLAGS, findChromium } from './scripts/lib/chromium.js';
import { findClickHouse } from './scripts/lib/clickhouse.js';
import { clickHouseCommands } from './scripts/testing/clickhouse/commands.ts';
import { pointerCommands } from './scripts/testing/pointer-commands.ts';
import { hasSharedData, SHARED_DATA } from './scripts/testing/shared-data.ts';
import { totalsReporter } from './scripts/testing/totals-reporter.ts';

const executablePath = await findChromium();
const testTimeout = 60_000;

function inChromium(): BrowserConfigOptions {
  return {
    enabled: true,
    headless: true,
    screenshotFailures: false,
    api: { host: '127.0.0.1' },
    viewport: { width: 1280, height: 720 },
    provider: playwright({ launchOptions: { executablePath, args: CHROMIUM_FLAGS } }),
    instances: [{ browser: 'chromium' }],
    commands: { ...pointerCommands, ...clickHouseCommands },
  };
}

const node = {
  test: {
    name: 'node',
    include: ['packages/**/*.test.{ts,tsx}', 'apps/**/*.test.ts', '.storybook/**/*.test.ts'],
    exclude: ['**/*.browser.test.*', '**/node_modules/**'],
    testTimeout,
    hookTimeout: testTimeout,
    sequence: { groupOrder: 0 },
  },
};

const browser = {
  server: { fs: { allow: ['.', SHARED_DATA] } },
  optimizeDeps: { include: ['@testing-library/react', 'fast-check'] },
  test: {
    name: 'browser',
    include: ['packages/**/*.{browser,anywhere}.test.{ts,tsx}'],
    provide: {
      sharedData: hasSharedData ? SHARED_DATA : undefined,
      hasClickHouse: findClickHouse() !== undefined,
    },
    browser: inChromium(),
    fileParallelism: false,
    testTimeout,
    expect: { poll: { timeout: 10_000, interval: 20 } },
    sequence: { groupOrder: 1 },
  },
};

const stories = {
  plugins: [storybookTest({ configDir: '.storybook' })],
  test: {
    name: 'stories',
    browser: inChromium(),
    // Stories share one page, as they do in Storybook. A page for each file would load all anew.
    isolate: false,
    fileParallelism: false,
    testTimeout,
    sequence: { groupOrder: 2 },
  },
};

export default defineConfig({
  test: {
    globalSetup: 'scripts/testing/file-server.ts',
    reporters: ['default', totalsReporter],
    projects: [mergeConfig(sourceConfig(), node), mergeConfig(sourceConfig(), browser), stories],
  },
});
