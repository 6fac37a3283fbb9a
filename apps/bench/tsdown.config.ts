import { defineConfig } from 'tsdown';

export default defineConfig({
  entry: ['src/main.ts', 'src/read-memory.ts'],
  fixedExtension: false,
  dts: false,
  logLevel: 'warn',
});
