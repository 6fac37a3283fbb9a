import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { SIDEBAR } from '../../apps/docs/navigation';
import { ROOT } from '../lib/workspace.js';
import { typeErrorsOf } from './docs-snippets';

const read = (path) => readFileSync(join(ROOT, path), 'utf8');
const list = (folder, recursive = false) =>
  readdirSync(join(ROOT, folder), { recursive }).map((name) => `${folder}/${name}`);

const guides = list('docs').filter((path) => /\.mdx?$/.test(path));
const readmes = ['README.md', ...list('packages').map((folder) => `${folder}/README.md`)];
const modules = list('docs/examples', true).filter((path) => path.endsWith('.tsx'));
const stories = modules.filter((path) => path.endsWith('.stories.tsx'));
const examples = modules.filter((path) => !stories.includes(path));

test('every snippet of TypeScript in the READMEs and the guides type-checks', () => {
  expect(typeErrorsOf([...readmes, ...guides])).toEqual([]);
});

test("the README's example is the one in its picture", () => {
  expect(read('README.md')).toContain(read('docs/examples/site/GaussianPeak.tsx'));
});

test.each([...readmes, 'CONTRIBUTING.md'])('%s links only to files that exist', (path) => {
  const targets = read(path).match(/(?<=\]\(|src(set)?=")[^)"#:]+(?=[)"#])/g) ?? [];
  expect(targets.filter((target) => !existsSync(join(ROOT, dirname(path), target)))).toEqual([]);
});

test('every guide is in the sidebar and in the README', () => {
  const inSidebar = SIDEBAR['/'].flatMap(({ items }) => items.map(({ link }) => `docs${link}`));
  const isListed = (path) =>
    inSidebar.includes(path.replace(/\.mdx?$/, '')) && read('README.md').includes(`(${path})`);
  expect(guides.filter((path) => !isListed(path))).toEqual(['docs/index.mdx']);
});

test('every example runs in a page, and is in the gallery or on the landing page', () => {
  const pages = guides.map(read).join();
  const isLive = (path, text) => text.includes(`${path.replace('docs', '.')}" preview`);
  const isShown = (path) =>
    read('docs/gallery.mdx').includes(`#${basename(path, '.tsx')}"`) ||
    isLive(path, read('docs/index.mdx'));
  expect(examples.filter((path) => !isLive(path, pages) || !isShown(path))).toEqual([]);
});

test('every example has a story, which runs as a test', () => {
  const imports = stories.map(read).join();
  const hasStory = (path) =>
    imports.includes(`'${path.replace('docs/examples', '.').slice(0, -4)}'`);
  expect(examples.filter((path) => !hasStory(path))).toEqual([]);
});
