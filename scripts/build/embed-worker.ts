import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { type EmbedPlugin, virtualModule } from './virtual-module.ts';

const CORE = new URL('../../packages/core/src/', import.meta.url);

/**
 * Bundles one of core's workers into a string. Core starts it from a blob, since not every user's bundler
 * follows `new Worker(new URL(…))`.
 */
function embedWorker(name: string, entry: string): EmbedPlugin {
  return virtualModule(name, async () => {
    const { outputFiles } = await build({
      entryPoints: [fileURLToPath(new URL(entry, CORE))],
      bundle: true,
      minify: true,
      format: 'iife',
      target: 'es2022',
      write: false,
    });
    return `export const workerScript = ${JSON.stringify(outputFiles[0].text)};`;
  });
}

export function embedWorkers(): EmbedPlugin[] {
  return [
    embedWorker('worker-script', 'plugins/worker/entry.ts'),
    embedWorker('png-worker-script', 'sources/pictures/png-worker.ts'),
  ];
}
