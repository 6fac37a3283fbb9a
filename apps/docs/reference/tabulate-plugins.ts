import {
  Comment,
  type DeclarationReflection,
  type ProjectReflection,
  ReflectionKind,
  type SomeType,
  UnknownType,
} from 'typedoc';

function membersOf(type: SomeType | undefined): DeclarationReflection[] {
  return type?.type === 'reflection' ? (type.declaration.children ?? []) : [];
}

function literalOf(input: DeclarationReflection, field: string): string {
  const type = membersOf(input.type).find(({ name }) => name === field)?.type;
  return type?.type === 'literal' ? String(type.value) : '';
}

function kindOf(input: DeclarationReflection): string {
  const choices = membersOf(input.type).find(({ name }) => name === 'choices')?.type;
  const names = choices?.toString().match(/(?<=")[\w-]+(?=")/g);
  return names?.map((name) => `\`${name}\``).join(', ') ?? literalOf(input, 'kind');
}

function rowOf(input: DeclarationReflection): string {
  const name = `\`${input.name}${literalOf(input, 'optional') === 'true' ? '?' : ''}\``;
  const label = literalOf(input, 'label').replaceAll('|', '\\|');
  return `| ${[name, kindOf(input), label, literalOf(input, 'default')].join(' | ')} |`;
}

/** A plugin's type spells out its inputs on one long line. This moves them into a table. */
export function tabulatePlugins(project: ProjectReflection): void {
  for (const variable of project.getReflectionsByKind(ReflectionKind.Variable)) {
    if (!variable.isDeclaration()) continue;
    const { type } = variable;
    if (type?.type !== 'reference' || !type.typeArguments) continue;
    const inputs = membersOf(type.typeArguments[0]);
    if (inputs.length === 0 || inputs.some((input) => literalOf(input, 'kind') === '')) continue;

    const head = ['| Input | Kind | Label | Default |', '| --- | --- | --- | --- |'];
    const table = [...head, ...inputs.map(rowOf)].join('\n');
    variable.comment ??= new Comment();
    variable.comment.summary.push({ kind: 'text', text: `\n\n${table}` });
    type.typeArguments[0] = new UnknownType('Inputs');
  }
}
