import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll } from 'vitest';

/** Runs a program as a user would: with none of the settings that `npm run` hands down. */
export function execute(cwd: string, program: string, ...args: string[]): string {
  const settings = Object.entries(process.env).filter(
    ([name]) =>
      !/^(npm_(package|lifecycle)_|npm_config_(local_)?prefix|NODE_ENV|VITEST)/.test(name),
  );
  try {
    return execFileSync(program, args, {
      cwd,
      env: Object.fromEntries(settings),
      encoding: 'utf8',
      stdio: 'pipe',
    });
  } catch (cause) {
    const { stdout, stderr } = cause as { stdout: string; stderr: string };
    throw new Error(`${program} ${args.join(' ')} failed:\n${stdout}${stderr}`, { cause });
  }
}

/** An empty project outside the checkout, removed after the tests around the call. */
export function emptyProject(): string {
  const folder = mkdtempSync(join(tmpdir(), 'graticule-user-'));
  writeFileSync(join(folder, 'package.json'), '{ "private": true, "type": "module" }');
  afterAll(() => rmSync(folder, { recursive: true }));
  return folder;
}

/** Packs a package into `destination`, and returns the tarball's path. */
export function pack(folder: string, destination: string): string {
  const lines = execute(folder, 'npm', 'pack', '--pack-destination', destination)
    .trim()
    .split('\n');
  return join(destination, lines[lines.length - 1]);
}

export function runModule(folder: string, code: string): string {
  return execute(folder, process.execPath, '--input-type=module', '--eval', code).trim();
}
