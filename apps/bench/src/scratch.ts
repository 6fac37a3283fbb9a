import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Lends `action` a temporary file with these bytes, for another process to read. */
export function withFile<T>(content: Uint8Array | Float64Array, action: (path: string) => T): T {
  const folder = mkdtempSync(join(tmpdir(), 'graticule-bench-'));
  try {
    const path = join(folder, 'input');
    writeFileSync(path, content);
    return action(path);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
