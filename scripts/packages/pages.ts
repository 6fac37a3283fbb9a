import { existsSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from 'playwright';
import { onTestFinished } from 'vitest';
import { launchChromium } from '../lib/chromium.js';

const ORIGIN = 'http://localhost';

export interface Site {
  page: Page;
  /** Console errors, exceptions, and requests for anything outside the folder. */
  complaints: string[];
  visit(path: string): Promise<unknown>;
}

/** A browser page whose requests are answered from a folder, with no server. */
export async function openSite(
  folder: string,
  headers: Record<string, string> = {},
): Promise<Site> {
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  const complaints: string[] = [];
  page.on(
    'console',
    (message) => void (message.type() === 'error' && complaints.push(message.text())),
  );
  page.on('pageerror', (error) => complaints.push(error.message));

  await page.route(/^https?:/, (route) => {
    const url = new URL(route.request().url());
    const path = join(folder, url.pathname);
    if (url.origin === ORIGIN && existsSync(path) && statSync(path).isFile())
      return route.fulfill({ path, headers });
    complaints.push(`Not in the site: ${url.href}`);
    return route.abort();
  });
  return { page, complaints, visit: (path) => page.goto(`${ORIGIN}/${path}`) };
}
