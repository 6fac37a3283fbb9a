import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '../lib/workspace.js';
import { openSite } from './pages';

const pages = readdirSync(join(ROOT, 'docs')).filter((name) => name.endsWith('.mdx'));

test.each(pages)('the built page %s draws its examples', async (name) => {
  const examples = readFileSync(join(ROOT, 'docs', name), 'utf8').match(/ preview$/gm).length;
  const { page, complaints, visit } = await openSite(join(ROOT, 'apps/docs/dist'));
  await visit(name.replace('.mdx', '.html'));
  const drawn = () => page.locator('.graticule-plot:has(.graticule-y-axis text)').count();
  await expect.poll(drawn, { timeout: 20_000 }).toBe(examples);
  expect(complaints).toEqual([]);
});
