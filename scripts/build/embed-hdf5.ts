import { readFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { type EmbedPlugin, virtualModule } from './virtual-module.ts';

const PACKAGE = new URL('../../node_modules/h5wasm/', import.meta.url);

/**
 * Wraps h5wasm in a function, each call of which starts another instance. The package itself has
 * only one, which a damaged file can crash for good, and which an application may be using too.
 */
export function embedHdf5(): EmbedPlugin {
  return virtualModule('hdf5-library', async () => {
    const { outputFiles } = await build({
      entryPoints: [fileURLToPath(new URL('dist/esm/hdf5_hl.js', PACKAGE))],
      bundle: true,
      format: 'iife',
      globalName: 'h5wasm',
      define: { 'import.meta.url': '""' },
      target: 'es2022',
      write: false,
    });
    const licence = await readFile(new URL('LICENSE.txt', PACKAGE), 'utf8');
    return `/*!\n${licence}*/\nexport function startHdf5() {\n${outputFiles[0].text}return h5wasm;\n}`;
  });
}
