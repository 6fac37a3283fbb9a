import { existsSync } from 'node:fs';
import { build, type BuildFailure, type Plugin } from 'esbuild';
import { CORE_GLOBAL } from './launch';

const usePageCore: Plugin = {
  name: 'use-page-core',
  setup(bundler) {
    bundler.onResolve({ filter: /^@?graticule\/core$/ }, () => ({
      path: 'core',
      namespace: 'page',
    }));
    bundler.onLoad({ filter: /./, namespace: 'page' }, () => ({
      contents: `module.exports = globalThis.${CORE_GLOBAL};`,
    }));
  },
};

/** A developer's JavaScript or TypeScript, with what it imports, as one module for the page. */
export async function bundlePlugin(path: string): Promise<string> {
  if (!existsSync(path)) throw new Error(`There is no file ${path}.`);
  try {
    const { outputFiles } = await build({
      entryPoints: [path],
      bundle: true,
      format: 'esm',
      write: false,
      logLevel: 'silent',
      plugins: [usePageCore],
    });
    return outputFiles[0].text;
  } catch (cause) {
    const first = (cause as Partial<BuildFailure>).errors?.[0];
    const line = first?.location ? `, line ${first.location.line}` : '';
    throw new Error(`${path}${line}: ${first?.text ?? String(cause)}`, { cause });
  }
}
