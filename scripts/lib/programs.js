import { accessSync, constants, statSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { succeeds } from './workspace.js';

/** @param {string} path */
export function isExecutable(path) {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** @param {string} name */
export function placesOnPath(name) {
  return (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name));
}

/**
 * Does nothing unless this is root on a system with apt.
 * @param {string[]} packages
 */
export function installWithApt(packages) {
  if (process.getuid?.() !== 0 || !succeeds('apt-get', ['--version'], { stdio: 'ignore' })) return;
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  /** @type {import('node:child_process').SpawnSyncOptions} */
  const quietly = { env, stdio: ['ignore', 'ignore', 'inherit'] };
  succeeds('apt-get', ['update', '-qq'], quietly);
  succeeds('apt-get', ['install', '-y', '-qq', '--no-install-recommends', ...packages], quietly);
}
