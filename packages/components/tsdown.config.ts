import { defineConfig } from 'tsdown';
import { library } from '../../scripts/build/library.ts';

export default defineConfig({ ...library, entry: 'src/index.ts', tsconfig: 'tsconfig.build.json' });
