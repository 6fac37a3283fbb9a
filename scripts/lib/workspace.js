// Runs before anything is installed, so it is plain JavaScript and imports only Node's modules.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

const INSTALL_STAMP = join(ROOT, 'node_modules', '.installed-lockfile');

Object.assign(process.env, {
  DO_NOT_TRACK: '1',
  NEXT_TELEMETRY_DISABLED: '1',
  STORYBOOK_DISABLE_TELEMETRY: '1',
  TURBO_TELEMETRY_DISABLED: '1',
  TURBO_TELEMETRY_MESSAGE_DISABLED: '1',
  PATH: `${join(ROOT, 'node_modules', '.bin')}${delimiter}${process.env.PATH ?? ''}`,
});

/**
 * @param {string} message
 * @returns {never}
 */
export function fail(message) {
  console.error(message);
  process.exit(1);
}

/**
 * Runs a program, and says whether it succeeded.
 * @param {string} program
 * @param {string[]} args
 * @param {import('node:child_process').SpawnSyncOptions} [options]
 */
export function succeeds(program, args, options = {}) {
  // On Windows npm's programs are batch files, which only a shell runs.
  const shell = process.platform === 'win32';
  return spawnSync(program, args, { cwd: ROOT, stdio: 'inherit', shell, ...options }).status === 0;
}

/**
 * Runs a program, and ends this process if it fails.
 * @param {string} program
 * @param {string[]} args
 * @param {import('node:child_process').SpawnSyncOptions} [options]
 */
export function run(program, args, options) {
  if (!succeeds(program, args, options)) fail(`Failed: ${program} ${args.join(' ')}`);
}

/** Installs the workspace with its own version of pnpm, unless this lockfile is already installed. */
export function install() {
  const lockfile = readFileSync(join(ROOT, 'pnpm-lock.yaml'));
  const stamp = createHash('sha256').update(lockfile).digest('hex');
  if (existsSync(INSTALL_STAMP) && readFileSync(INSTALL_STAMP, 'utf8') === stamp) return;

  /** @type {unknown} */
  const manifest = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  const { packageManager } = /** @type {{ packageManager: string }} */ (manifest);
  console.log('Installing dependencies…');
  run('npx', [
    '--yes',
    packageManager,
    'install',
    '--frozen-lockfile',
    '--ignore-scripts',
    '--prod=false',
    '--loglevel=error',
    '--config.confirmModulesPurge=false',
  ]);
  writeFileSync(INSTALL_STAMP, stamp);
}

/**
 * Builds what a pnpm filter selects, and what that depends on. Turbo skips what has not changed.
 * @param {string} filter
 */
export function build(filter) {
  const { status, stdout, stderr } = spawnSync('turbo', ['run', 'build', `--filter=${filter}`], {
    cwd: ROOT,
    encoding: 'utf8',
    shell: process.platform === 'win32',
  });
  if (status !== 0) fail(`${stdout}${stderr}\nFailed to build ${filter}.`);
}
