import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import type { Page } from 'playwright';
import { launchChromium } from '../../../scripts/lib/chromium.js';

const PAGE_ENTRY = fileURLToPath(new URL('../src/page/main.ts', import.meta.url));

/** Lends `action` a way to open fresh pages that hold the contestants, in their production builds. */
export async function withBrowser(
  action: (openPage: () => Promise<Page>) => Promise<void>,
): Promise<void> {
  const { outputFiles } = await build({
    entryPoints: [PAGE_ENTRY],
    bundle: true,
    write: false,
    outdir: 'page',
    jsx: 'automatic',
    tsconfigRaw: {},
    define: { 'process.env.NODE_ENV': '"production"' },
  });
  const [script, styles] = outputFiles;
  const browser = await launchChromium();

  async function openPage(): Promise<Page> {
    const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
    await page.addStyleTag({ content: styles.text });
    await page.addScriptTag({ content: script.text });
    return page;
  }

  try {
    await action(openPage);
  } finally {
    await browser.close();
  }
}
