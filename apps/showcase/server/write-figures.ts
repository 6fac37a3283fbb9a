import { writeFile } from 'node:fs/promises';
import { join, parse } from 'node:path';
import { launchChromium } from '../../../scripts/lib/chromium.js';
import type { Command } from './command';
import type { FigurePage } from './launch';

function numbered(path: string, number: number): string {
  const { dir, name, ext } = parse(path);
  return join(dir, `${name}_${number}${ext}`);
}

async function write(path: string, base64: string): Promise<void> {
  try {
    await writeFile(path, base64, 'base64');
  } catch (cause) {
    const { code = '' } = cause as NodeJS.ErrnoException;
    const reason = code === 'ENOENT' ? 'its folder does not exist' : code;
    throw new Error(`${path} cannot be written: ${reason}.`, { cause });
  }
  console.log(`Wrote ${path}`);
}

/** Has a browser draw the page at `url` out of sight, so that a file is what the screen would show. */
export async function writeFigures(url: string, { figures, figureSize }: Command): Promise<void> {
  const browser = await launchChromium();
  try {
    const page = await browser.newPage({ viewport: figureSize, colorScheme: 'light' });
    await page.goto(`${url}?figures`);
    await page.waitForFunction(() => 'drawFigures' in globalThis);
    for (const { format, path } of figures) {
      const outcome = await page.evaluate(
        (wanted) => (globalThis as unknown as FigurePage).drawFigures(wanted),
        format,
      );
      if ('problem' in outcome) throw new Error(outcome.problem);
      const isOne = outcome.figures.length === 1;
      for (const [index, figure] of outcome.figures.entries())
        await write(isOne ? path : numbered(path, index + 1), figure);
    }
  } finally {
    await browser.close();
  }
}
