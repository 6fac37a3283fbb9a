import { defineConfig } from 'tsdown';

export default defineConfig({
  entry: 'server/main.ts',
  outDir: 'dist/server',
  dts: false,
  logLevel: 'warn',
});
