import type { RspressPlugin } from '@rspress/core';
import { generateReference } from '../reference/generate.ts';

/** Writes the reference before Rspress looks for pages. */
export function reference(): RspressPlugin {
  return {
    name: 'reference',
    async config(config) {
      await generateReference();
      return config;
    },
  };
}
