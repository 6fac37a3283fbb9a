import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

/** Public test files, which are kept beside the checkout and not in it. */
export const SHARED_DATA = fileURLToPath(new URL('../../../shared/data', import.meta.url));

export const hasSharedData = existsSync(SHARED_DATA);
