import { Application, Converter, type TypeDocOptions } from 'typedoc';
import {
  type MarkdownApplication,
  MarkdownPageEvent,
  type PluginOptions,
} from 'typedoc-plugin-markdown';
import { DOCS, sitePath } from '../paths.ts';
import { indexPage } from './index-page.ts';
import { splitByTopic } from './split-by-topic.ts';
import { tabulatePlugins } from './tabulate-plugins.ts';
import { tidyPage } from './tidy-page.ts';
import { ENTRIES } from './topics.ts';

const OPTIONS: TypeDocOptions & PluginOptions = {
  entryPoints: ENTRIES.map(({ declarations }) => sitePath(`../../packages/${declarations}`)),
  tsconfig: sitePath('reference/tsconfig.typedoc.json'),
  plugin: ['typedoc-plugin-markdown'],
  out: `${DOCS}/reference`,
  name: 'Reference',
  readme: 'none',
  logLevel: 'Warn',
  skipErrorChecking: true,
  disableSources: true,
  excludeExternals: true,
  excludeInternal: true,
  excludeProtected: true,
  sortEntryPoints: false,
  sort: ['source-order'],
  groupOrder: ['Functions', 'Variables', 'Classes', 'Constructors', 'Properties', 'Accessors', '*'],
  validation: { notExported: false },
  router: 'module',
  entryFileName: 'index',
  hidePageHeader: true,
  hideBreadcrumbs: true,
  useCustomAnchors: true,
  customAnchorsFormat: 'curlyBrace',
  expandParameters: true,
  parametersFormat: 'table',
  interfacePropertiesFormat: 'table',
  classPropertiesFormat: 'table',
  typeAliasPropertiesFormat: 'table',
  typeDeclarationFormat: 'table',
  propertyMembersFormat: 'table',
  tableColumnSettings: { hideInherited: true, hideOverrides: true, hideModifiers: true },
};

function finishPage(app: MarkdownApplication, page: MarkdownPageEvent): void {
  const topic = ENTRIES.flatMap(({ topics }) => topics).find(
    ({ slug }) => page.url === `${slug}.md`,
  );
  const { router } = app.renderer;
  if (topic) page.contents = tidyPage(page.contents, topic.title);
  else if (router) page.contents = indexPage(page.project, router);
}

/** Writes `docs/reference` from the doc comments in the packages' built declarations. */
export async function generateReference(): Promise<void> {
  const app = (await Application.bootstrapWithPlugins(OPTIONS)) as MarkdownApplication;
  app.converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => {
    splitByTopic(project);
    tabulatePlugins(project);
  });
  app.renderer.on(MarkdownPageEvent.END, (page) => finishPage(app, page));

  const project = await app.convert();
  if (project) await app.generateOutputs(project);
  if (!project || app.logger.hasErrors()) {
    throw new Error('The reference was not written. Are the packages built?');
  }
}
