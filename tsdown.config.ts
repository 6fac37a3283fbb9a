import { defineConfig } from 'tsdown';
import { library } from './scripts/build/library.ts';

// The root package: all three from their source, which the paths in tsconfig.json join together.
export default defineConfig({
  ...library,
  entry: ['packages/*/src/index.ts', 'packages/core/src/node/index.ts'],
});
