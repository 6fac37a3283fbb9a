// Runs the remote tables' SQL on a current ClickHouse. chdb is over 500 MB, so it is fetched only here.
import { existsSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { install, ROOT, run } from './lib/workspace.js';

const VERSION = '3.4.0';
const folder = join(ROOT, 'node_modules', '.cache', `chdb-${VERSION}`);

install();
if (!existsSync(join(folder, 'node_modules', '.package-lock.json'))) {
  console.log('Fetching chdb…');
  mkdirSync(folder, { recursive: true });
  run('npm', ['install', '--prefix', folder, '--no-audit', '--no-fund', `chdb@${VERSION}`]);
}
process.env.CHDB_FOLDER = folder;
run('vitest', ['run', '--config', 'scripts/chdb/vitest.config.ts']);
