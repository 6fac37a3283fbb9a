import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import type { Page } from 'playwright';
import { launchChromium } from '../../../scripts/lib/chromium.js';
import { median } from './timing';

/** Lends `action` a way to open fresh pages that run the production build of `entry`, by default the contestants. */
export async function withBrowser(
  action: (openPage: () => Promise<Page>) => Promise<void>,
  entry = 'page/main.ts',
): Promise<void> {
  const { outputFiles } = await build({
    entryPoints: [fileURLToPath(new URL(`../src/${entry}`, import.meta.url))],
    bundle: true,
    write: false,
    outdir: 'page',
    jsx: 'automatic',
    tsconfigRaw: {},
    define: { 'process.env.NODE_ENV': '"production"' },
  });
  const [script, ...sheets] = outputFiles;
  const browser = await launchChromium();

  async function openPage(): Promise<Page> {
    const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
    for (const { text } of sheets) await page.addStyleTag({ content: text });
    await page.addScriptTag({ content: script.text });
    return page;
  }

  try {
    await action(openPage);
  } finally {
    await browser.close();
  }
}

/** The median of each time over fresh pages. Each first does a small run, which also checks that it draws. */
export async function medianOverPages<Part extends string>(
  openPage: () => Promise<Page>,
  rounds: number,
  run: (page: Page, isWarmUp: boolean) => Promise<Record<Part, number>>,
): Promise<Record<Part, number>> {
  const results: Record<Part, number>[] = [];
  for (let round = 0; round < rounds; round++) {
    const page = await openPage();
    await run(page, true);
    results.push(await run(page, false));
    await page.close();
  }
  const parts = Object.keys(results[0]) as Part[];
  const medians = parts.map((part) => [part, median(results.map((times) => times[part]))]);
  return Object.fromEntries(medians) as Record<Part, number>;
}
