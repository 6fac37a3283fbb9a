// Compares the built packages' public API with the reports in api/. With --update it rewrites them.
import { mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { build, fail, install, ROOT } from './lib/workspace.js';

const ENTRIES = [
  { name: 'core', folder: 'core', types: 'index.d.ts' },
  { name: 'core-node', folder: 'core', types: 'node/index.d.ts' },
  { name: 'hooks', folder: 'hooks', types: 'index.d.ts' },
  { name: 'components', folder: 'components', types: 'index.d.ts' },
];
const SCRATCH = join(ROOT, 'node_modules', '.cache', 'api');

install();
build('./packages/*');
const { Extractor, ExtractorConfig, ExtractorLogLevel } = await import('@microsoft/api-extractor');
const isUpdate = process.argv.includes('--update');

/** @param {(typeof ENTRIES)[number]} entry */
function configOf({ name, folder, types }) {
  const projectFolder = join(ROOT, 'packages', folder);
  const mainEntryPointFilePath = join(projectFolder, 'dist', types);
  const compilerOptions = { module: 'preserve', strict: true, skipLibCheck: true, types: ['node'] };
  const silent = { logLevel: ExtractorLogLevel.None };
  return ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: join(projectFolder, 'package.json'),
    configObject: {
      projectFolder,
      mainEntryPointFilePath,
      newlineKind: 'lf',
      compiler: { overrideTsconfig: { compilerOptions, files: [mainEntryPointFilePath] } },
      apiReport: {
        enabled: true,
        reportFileName: name,
        reportFolder: join(ROOT, 'api'),
        reportTempFolder: SCRATCH,
        // A type that is not exported by name still shapes those that are. Node's entry has only core's.
        includeForgottenExports: name !== 'core-node',
      },
      messages: {
        compilerMessageReporting: { default: { logLevel: ExtractorLogLevel.Error } },
        extractorMessageReporting: { default: silent },
        tsdocMessageReporting: { default: silent },
      },
    },
  });
}

mkdirSync(SCRATCH, { recursive: true });
const changed = ENTRIES.filter((entry) => {
  const options = { localBuild: isUpdate, printApiReportDiff: !isUpdate };
  return !Extractor.invoke(configOf(entry), options).succeeded;
});
if (changed.length > 0) {
  const names = changed.map(({ name }) => name).join(', ');
  fail(`The API of ${names} differs from its report. If that is meant, run \`npm run api\`.`);
}

const UNDOCUMENTED = /^\/\/ @public \(undocumented\)\n(export .*)/gm;
const bare = ENTRIES.flatMap(({ name }) => {
  const report = readFileSync(join(ROOT, 'api', `${name}.api.md`), 'utf8');
  return Array.from(report.matchAll(UNDOCUMENTED), ([, declaration]) => declaration);
});
if (bare.length > 0) fail(`These exports need a doc comment:\n${bare.join('\n')}`);
