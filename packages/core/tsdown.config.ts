import { defineConfig } from 'tsdown';
import { library } from '../../scripts/build/library.ts';

export default defineConfig({
  ...library,
  entry: ['src/index.ts', 'src/node/index.ts', 'src/internal.ts'],
});
