import { basename, dirname, resolve } from 'node:path';
import type { RspressPlugin } from '@rspress/core';
import type { Code, Root } from 'mdast';
import type { MdxjsEsm, MdxJsxAttribute, MdxJsxFlowElement } from 'mdast-util-mdx';
import ts from 'typescript';
import { SKIP, visit } from 'unist-util-visit';
import { isEditableModule } from '../components/editable-modules.ts';
import { sitePath } from '../paths.ts';

const LIVE_FENCE = /^file="(?<file>[^"]+)" preview$/;

function defaultImport(name: string, path: string): MdxjsEsm {
  const declaration = {
    type: 'ImportDeclaration' as const,
    specifiers: [
      { type: 'ImportDefaultSpecifier' as const, local: { type: 'Identifier' as const, name } },
    ],
    source: { type: 'Literal' as const, value: path },
    attributes: [],
  };
  return {
    type: 'mdxjsEsm',
    value: '',
    data: { estree: { type: 'Program', sourceType: 'module', body: [declaration] } },
  };
}

function isEditable(code: string): boolean {
  return ts.preProcessFile(code).importedFiles.every(({ fileName }) => isEditableModule(fileName));
}

function exampleElement(name: string, component: string, fence: Code): MdxJsxFlowElement {
  const attributes: MdxJsxAttribute[] = [{ type: 'mdxJsxAttribute', name: 'name', value: name }];
  if (isEditable(fence.value)) attributes.push({ type: 'mdxJsxAttribute', name: 'editable' });
  return {
    type: 'mdxJsxFlowElement',
    name: 'LiveExample',
    attributes,
    children: [{ type: 'mdxJsxFlowElement', name: component, attributes: [], children: [] }, fence],
  };
}

function remarkLiveExamples(): (tree: Root, page: { path: string }) => void {
  return (tree, page) => {
    const imports: MdxjsEsm[] = [];
    visit(tree, 'code', (fence, index, parent) => {
      const file = LIVE_FENCE.exec(fence.meta ?? '')?.groups?.file;
      if (file === undefined || index === undefined || !parent) return undefined;
      const component = `Example${imports.length}`;
      imports.push(defaultImport(component, resolve(dirname(page.path), file)));
      parent.children[index] = exampleElement(basename(file, '.tsx'), component, fence);
      return SKIP;
    });
    if (imports.length === 0) return;
    const frame = defaultImport('LiveExample', sitePath('components/LiveExample.tsx'));
    tree.children.unshift(frame, ...imports);
  };
}

/**
 * Runs the file that a fence marked `file="…" preview` shows. Rspress's plugin-preview runs a copy
 * in another folder instead, from which the example's relative imports fail.
 */
export function liveExamples(): RspressPlugin {
  return { name: 'live-examples', markdown: { remarkPlugins: [remarkLiveExamples] } };
}
