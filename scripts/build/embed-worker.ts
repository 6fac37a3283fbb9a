import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { type EmbedPlugin, virtualModule } from './virtual-module.ts';

const ENTRY = fileURLToPath(
  new URL('../../packages/core/src/plugins/worker/entry.ts', import.meta.url),
);

/**
 * Bundles core's worker into a string. Core starts it from a blob, since not every user's bundler
 * follows `new Worker(new URL(…))`.
 */
export function embedWorker(): EmbedPlugin {
  return virtualModule('worker-script', async () => {
    const { outputFiles } = await build({
      entryPoints: [ENTRY],
      bundle: true,
      minify: true,
      format: 'iife',
      target: 'es2022',
      write: false,
    });
    return `export const workerScript = ${JSON.stringify(outputFiles[0].text)};`;
  });
}
