import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';

const MAIN = fileURLToPath(new URL('../dist/server/main.mjs', import.meta.url));

/** Runs the built server as npm would from a new folder that holds `files`. */
export async function startShowcase(args = [], files = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'graticule-'));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  const server = spawn(process.execPath, [MAIN, '--port', '0', ...args], {
    env: { ...process.env, INIT_CWD: folder },
  });
  onTestFinished(() => {
    server.kill();
    rmSync(folder, { recursive: true });
  });

  let errors = '';
  server.stderr.on('data', (text) => (errors += text));
  const closed = once(server, 'close');
  const [first] = await Promise.race([once(server.stdout, 'data'), closed]);
  const url = /http:\S+/.exec(String(first))?.[0];
  if (!url) await closed;
  return { folder, url, exitCode: server.exitCode, errors };
}
