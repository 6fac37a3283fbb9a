import { fileURLToPath } from 'node:url';
import type { StorybookConfig } from '@storybook/react-vite';
import { mergeConfig } from 'vite';
import { sourceConfig } from '../scripts/build/source-config.ts';
import { virtualModule } from '../scripts/build/virtual-module.ts';

// Tests show no docs page and no control, so they are spared the time that those take to make.
const annotations = process.env.VITEST ? './testing/annotations.ts' : './docs/annotations.ts';

const apiDocs = virtualModule('api-docs', async () => {
  const { readApi } = await import('./docs/read-api.ts');
  return `export default ${JSON.stringify(readApi())};`;
});

const config: StorybookConfig = {
  framework: '@storybook/react-vite',
  stories: ['../packages/*/src/**/*.stories.tsx', '../docs/examples/*.stories.tsx'],
  addons: ['@storybook/addon-docs', '@storybook/addon-a11y', '@storybook/addon-vitest'],
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
  // Storybook's own generators know nothing of hooks; `readApi` takes their place.
  typescript: { reactDocgen: false },
  previewAnnotations: (others = []) => [
    ...others,
    fileURLToPath(new URL(annotations, import.meta.url)),
  ],
  viteFinal: (vite) => mergeConfig(mergeConfig(vite, sourceConfig()), { plugins: [apiDocs] }),
};

export default config;
