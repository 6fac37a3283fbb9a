import { type ProjectReflection, ReflectionKind, type Router } from 'typedoc';
import { ENTRIES, type Topic } from './topics.ts';

const VALUES = [ReflectionKind.Function, ReflectionKind.Class, ReflectionKind.Variable];
const INTRODUCTION =
  'Every export, from its doc comment and its type. The types of the options and results are on the page of what takes them.';

/** The reference's first page: each topic with its functions, components and classes. */
export function indexPage(project: ProjectReflection, router: Router): string {
  function section({ slug, title }: Topic): string {
    const exports = project.children?.find(({ name }) => name === slug)?.children ?? [];
    const links = exports
      .filter((exported) => exported.kindOf(VALUES))
      .map((exported) => `[\`${exported.name}\`](./${router.getFullUrl(exported)})`);
    return `### ${title}\n\n${links.join(' ')}`;
  }

  const entries = ENTRIES.flatMap(({ specifier, topics }) => [
    `## ${specifier}`,
    ...topics.map(section),
  ]);
  return ['# Reference', INTRODUCTION, ...entries].join('\n\n');
}
