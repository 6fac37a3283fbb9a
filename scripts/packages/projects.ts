import { execFile } from 'node:child_process';
import { cpSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';

/** A user's environment: none of the settings that `npm run` and Vitest hand down. */
export function userEnvironment(): NodeJS.ProcessEnv {
  const settings = Object.entries(process.env).filter(
    ([name]) =>
      !/^(npm_(package|lifecycle)_|npm_config_(local_)?prefix|NODE_ENV|VITEST)/.test(name),
  );
  return Object.fromEntries(settings);
}

/** Runs a program as a user would, and resolves to what it printed. */
export async function execute(
  cwd: string,
  program: string,
  ...args: string[]
): Promise<{ stdout: string; stderr: string }> {
  try {
    return await promisify(execFile)(program, args, {
      cwd,
      env: userEnvironment(),
      maxBuffer: Infinity,
    });
  } catch (cause) {
    const { stdout, stderr } = cause as { stdout: string; stderr: string };
    throw new Error(`${program} ${args.join(' ')} failed:\n${stdout}${stderr}`, { cause });
  }
}

export function emptyProject(folder: string): string {
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{ "private": true, "type": "module" }');
  return folder;
}

export async function install(project: string, ...packages: string[]): Promise<void> {
  await execute(
    project,
    'npm',
    'install',
    '--prefer-offline',
    '--no-audit',
    '--no-fund',
    ...packages,
  );
}

/** Copies a user's app into a project. */
export function addConsumer(project: string): void {
  cpSync(join(import.meta.dirname, 'consumer'), project, { recursive: true });
}

/** Packs a package into `destination`, and resolves to the tarball's path. */
export async function pack(folder: string, destination: string): Promise<string> {
  const { stdout } = await execute(folder, 'npm', 'pack', '--pack-destination', destination);
  const lines = stdout.trim().split('\n');
  return join(destination, lines[lines.length - 1]);
}

export async function runModule(folder: string, code: string): Promise<string> {
  const { stdout } = await execute(folder, process.execPath, '--input-type=module', '--eval', code);
  return stdout.trim();
}
