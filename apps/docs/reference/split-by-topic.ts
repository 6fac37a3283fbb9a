import { Comment, DeclarationReflection, type ProjectReflection, ReflectionKind } from 'typedoc';
import { ENTRIES, type Entry, type Topic } from './topics.ts';

function declaringFile(project: ProjectReflection, exported: DeclarationReflection): string {
  const path = project.getSymbolIdFromReflection(exported)?.packagePath ?? '';
  return path.replace(/^(dist|src)\//, '');
}

function addTopic(project: ProjectReflection, entry: Entry, topic: Topic): DeclarationReflection {
  const page = new DeclarationReflection(topic.slug, ReflectionKind.Module, project);
  page.comment = new Comment([{ kind: 'text', text: `From \`${entry.specifier}\`.` }]);
  project.registerReflection(page, undefined, undefined);
  project.addChild(page);
  return page;
}

/** Replaces each entry's module by one for each of its topics, as TypeDoc writes a page a module. */
export function splitByTopic(project: ProjectReflection): void {
  const modules = [...(project.children ?? [])];
  for (const [index, entry] of ENTRIES.entries()) {
    const module = modules[index];
    const pages = entry.topics.map((topic) => addTopic(project, entry, topic));
    for (const exported of [...(module.children ?? [])]) {
      const file = declaringFile(project, exported);
      const page = pages[entry.topics.findLastIndex(({ files }) => files.test(file))];
      module.removeChild(exported);
      exported.parent = page;
      page.addChild(exported);
    }
    project.removeChild(module);
  }
}
