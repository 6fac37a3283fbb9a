import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const MODULE = 'virtual:worker-script';
const RESOLVED = '\0worker-script';
const ENTRY = fileURLToPath(
  new URL('../../packages/core/src/plugins/worker/entry.ts', import.meta.url),
);

interface EmbedPlugin {
  name: string;
  resolveId(id: string): string | undefined;
  load(id: string): Promise<string | undefined>;
}

/**
 * A plugin for Vite and tsdown that bundles core's worker into a string. Core starts it from a
 * blob, since not every user's bundler follows `new Worker(new URL(…))`.
 */
export function embedWorker(): EmbedPlugin {
  return {
    name: 'embed-worker',
    resolveId: (id) => (id === MODULE ? RESOLVED : undefined),
    async load(id) {
      if (id !== RESOLVED) return undefined;
      const { outputFiles } = await build({
        entryPoints: [ENTRY],
        bundle: true,
        minify: true,
        format: 'iife',
        target: 'es2022',
        write: false,
      });
      return `export const workerScript = ${JSON.stringify(outputFiles[0].text)};`;
    },
  };
}
