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
  const count = (selector) => page.locator(selector).count();
  const tally = async () => ({
    examples: await count('.rp-preview:has(.graticule-plot)'),
    undrawn: await count('.graticule-plot:not(:has(.graticule-y-axis text))'),
    alerts: await count('.graticule-plot [role=alert]'),
  });
  await expect.poll(tally, { timeout: 20_000 }).toEqual({ examples, undrawn: 0, alerts: 0 });
  expect(complaints).toEqual([]);
});
