import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { ROOT } from '../lib/workspace.js';

const FENCE = /^```tsx?\n(?<code>[^]*?)^```$/gm;
const IMPORT = /^import /m;

/** As built, which is what users get, and quicker to load than the source. */
const DECLARATIONS = {
  'graticule/core': 'packages/core/dist/index.d.ts',
  'graticule/core/node': 'packages/core/dist/node/index.d.ts',
  'graticule/hooks': 'packages/hooks/dist/index.d.ts',
  'graticule/components': 'packages/components/dist/index.d.ts',
};

/** The reader's own data, which a fragment uses without showing where it is from. */
const READERS_NAMES = `
  import type * as core from 'graticule/core';
  declare global {
    const x: number[], y: number[], samples: number[], times: number[], volts: number[];
    const file: File, bytes: Uint8Array, store: core.Store, smtp: import('graticule/core/node').SmtpSettings;
    const myPlugin: typeof core.boxcarPlugin, myModel: typeof core.gaussian;
    function userAgrees(connections: core.Connections): boolean;
  }`;

function compilerOptions(): ts.CompilerOptions {
  const base = JSON.parse(readFileSync(join(ROOT, 'tsconfig.base.json'), 'utf8')) as {
    compilerOptions: unknown;
  };
  const paths: Record<string, string[]> = {};
  for (const [name, file] of Object.entries(DECLARATIONS)) {
    paths[name] = paths[`@${name}`] = [join(ROOT, file)];
  }
  const { options } = ts.convertCompilerOptionsFromJson(base.compilerOptions, ROOT);
  return {
    ...options,
    paths,
    verbatimModuleSyntax: false,
    moduleDetection: ts.ModuleDetectionKind.Force,
  };
}

/** The imports of whichever of Graticule's names a fragment uses and does not declare. */
function importsFor(fragment: string): string {
  const words = new Set(fragment.match(/\w+/g));
  const declared = new Set(fragment.match(/(?<=(const|function) )\w+/g));
  const imports = Object.entries(DECLARATIONS).map(([entry, file]) => {
    const [exported = ''] =
      /(?<=^export \{).*(?=\})/m.exec(readFileSync(join(ROOT, file), 'utf8')) ?? [];
    const names = (exported.match(/\w+(?=,|\s*$)/g) ?? []).filter(
      (name) => words.has(name) && !declared.has(name),
    );
    return `import { ${names.join(', ')} } from '${entry}';`;
  });
  return imports.join(' ');
}

/** Each snippet as a module, in which its lines have the numbers that they have in the page. */
function snippetsOf(page: string): [string, string][] {
  const text = readFileSync(join(ROOT, page), 'utf8');
  return Array.from(text.matchAll(FENCE), ({ index, groups }) => {
    const code = groups?.code ?? '';
    const linesAbove = text.slice(0, index).split('\n').length;
    const imports = IMPORT.test(code) ? '' : importsFor(code);
    return [join(ROOT, `${page}.${linesAbove}.tsx`), imports + '\n'.repeat(linesAbove) + code];
  });
}

/** What TypeScript finds wrong in the `ts` and `tsx` fences of some Markdown files. */
export function typeErrorsOf(pages: string[]): string[] {
  const files = new Map(pages.flatMap(snippetsOf));
  if (files.size === 0) return ['No snippet was found.'];
  files.set(join(ROOT, 'docs/readers-names.ts'), READERS_NAMES);

  const options = compilerOptions();
  const host = ts.createCompilerHost(options);
  host.readFile = (path) => files.get(path) ?? ts.sys.readFile(path);
  host.getCurrentDirectory = () => ROOT;
  const program = ts.createProgram([...files.keys()], options, host);
  return ts.getPreEmitDiagnostics(program).map((error) => ts.formatDiagnostic(error, host));
}
