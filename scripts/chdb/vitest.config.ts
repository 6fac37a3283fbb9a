import { defineConfig, mergeConfig } from 'vitest/config';
import { sourceConfig } from '../build/source-config.ts';

export default mergeConfig(
  sourceConfig(),
  defineConfig({ test: { include: ['scripts/chdb/*.test.ts'], testTimeout: 60_000 } }),
);
