import { installWithApt, isExecutable, placesOnPath } from './programs.js';
import { fail } from './workspace.js';

/** @returns {string | undefined} */
export function findClickHouse() {
  return [...placesOnPath('clickhouse-server'), '/usr/sbin/clickhouse-server'].find(isExecutable);
}

export function ensureClickHouse() {
  if (findClickHouse()) return;
  console.log('Installing ClickHouse…');
  installWithApt(['clickhouse-server']);
  if (!findClickHouse()) fail('Install clickhouse-server, as with apt install clickhouse-server.');
}
