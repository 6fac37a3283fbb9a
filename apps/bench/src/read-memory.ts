// Runs in a process of its own, whose peak memory is then that of one read and nothing else.
import { existsSync, readFileSync } from 'node:fs';
import { readTable } from '@graticule/core';

/** On Linux `maxRSS` starts from the parent's, so the process's own mark is read there. */
function peakResidentBytes(): number {
  const status = existsSync('/proc/self/status') ? readFileSync('/proc/self/status', 'utf8') : '';
  return 1024 * Number(/VmHWM:\s*(\d+)/.exec(status)?.[1] ?? process.resourceUsage().maxRSS);
}

const bytes = readFileSync(process.argv[2]);
const before = process.memoryUsage.rss();
await readTable(bytes);
console.log(peakResidentBytes() - before);
