import { existsSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from 'playwright';
import { onTestFinished } from 'vitest';
import { launchChromium } from '../lib/chromium.js';

const ORIGIN = 'http://localhost';

/** A job that a worker has answered. */
interface WorkerJob {
  plugin: string;
  /** Of the worker's script: `blob:` for the one that is embedded. */
  protocol: string;
  succeeded: boolean;
}

declare global {
  interface Window {
    workerJobs: WorkerJob[];
  }
}

export interface WatchedPage {
  page: Page;
  /** Console errors and warnings, exceptions, violations of the page's policy, and requests for other sites. */
  complaints: string[];
  visit(path: string): Promise<unknown>;
}

/** Runs in each page before its scripts. */
function watchFromWithin(): void {
  document.addEventListener('securitypolicyviolation', ({ violatedDirective }) =>
    console.error(`Violated: ${violatedDirective}`),
  );
  window.workerJobs = [];
  window.Worker = class extends Worker {
    #plugin = '';

    constructor(url: string | URL, options?: WorkerOptions) {
      super(url, options);
      const { protocol } = new URL(url, location.href);
      this.addEventListener('message', ({ data }: MessageEvent<{ computed?: unknown }>) => {
        window.workerJobs.push({
          plugin: this.#plugin,
          protocol,
          succeeded: data.computed !== undefined,
        });
      });
    }

    override postMessage(job: { plugin: string }, transfer: unknown): void {
      this.#plugin = job.plugin;
      super.postMessage(job, transfer as Transferable[]);
    }
  };
}

/** A browser page on a server, which can reach no other. */
export async function openServer(origin: string): Promise<WatchedPage> {
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  const complaints: string[] = [];
  page.on('console', (message) => {
    if (['error', 'warning'].includes(message.type())) complaints.push(message.text());
  });
  page.on('pageerror', (error) => complaints.push(error.message));
  await page.addInitScript(watchFromWithin);

  await page.route(/^https?:/, (route) => {
    const url = new URL(route.request().url());
    if (url.origin === origin) return route.continue();
    complaints.push(`Not in the site: ${url.href}`);
    return route.abort();
  });
  return { page, complaints, visit: (path) => page.goto(`${origin}/${path}`) };
}

/** A browser page whose requests are answered from a folder, with no server. */
export async function openSite(
  folder: string,
  headers: Record<string, string> = {},
): Promise<WatchedPage> {
  const site = await openServer(ORIGIN);
  await site.page.route(`${ORIGIN}/**`, (route) => {
    const url = new URL(route.request().url());
    const path = join(folder, url.pathname);
    if (existsSync(path) && statSync(path).isFile()) return route.fulfill({ path, headers });
    site.complaints.push(`Not in the site: ${url.href}`);
    return route.abort();
  });
  return site;
}
