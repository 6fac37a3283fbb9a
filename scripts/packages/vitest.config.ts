import { defineConfig } from 'vitest/config';

const TEN_MINUTES = 600_000;

export default defineConfig({
  test: {
    include: ['scripts/packages/*.test.ts'],
    reporters: ['verbose'],
    globalSetup: 'scripts/packages/installs.ts',
    maxWorkers: 2,
    testTimeout: TEN_MINUTES,
    hookTimeout: TEN_MINUTES,
  },
});
