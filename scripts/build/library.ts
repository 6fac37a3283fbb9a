import type { UserConfig } from 'tsdown';
import { embedHdf5 } from './embed-hdf5.ts';
import { embedWorkers } from './embed-worker.ts';

/** What every published build shares. One file a module, so that users' bundlers can drop each. */
export const library: UserConfig = {
  format: 'esm',
  platform: 'neutral',
  target: 'es2022',
  unbundle: true,
  dts: true,
  // Inlining leaves bare imports behind, about which esbuild warns our users.
  inputOptions: { checks: { pluginTimings: false }, optimization: { inlineConst: false } },
  logLevel: 'warn',
  deps: { neverBundle: [/^node:/] },
  plugins: [...embedWorkers(), embedHdf5()],
};
