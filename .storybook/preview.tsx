import type { Decorator, Preview } from '@storybook/react-vite';
import { configure } from 'storybook/test';

const withTheme: Decorator = (Story, { globals, viewMode }) => (
  <div
    style={{
      colorScheme: String(globals.theme),
      background: 'Canvas',
      color: 'CanvasText',
      fontFamily: 'system-ui, sans-serif',
      boxSizing: 'border-box',
      minHeight: viewMode === 'docs' ? undefined : '100vh',
      padding: 16,
    }}
  >
    <Story />
  </div>
);

const preview: Preview = {
  tags: ['autodocs'],
  parameters: {
    layout: 'fullscreen',
    a11y: { test: 'error' },
    // The theme sets the background.
    backgrounds: { disable: true },
    options: {
      storySort: {
        method: 'alphabetical',
        order: ['Plot', 'Layers', 'Distributions', 'Images', 'Data', 'Hooks'],
      },
    },
  },
  globalTypes: {
    theme: {
      description: 'Light or dark',
      toolbar: {
        items: [
          { value: 'light', title: 'Light', icon: 'sun' },
          { value: 'dark', title: 'Dark', icon: 'moon' },
        ],
        dynamicTitle: true,
      },
    },
  },
  initialGlobals: { theme: 'light' },
  decorators: [withTheme],
  // On a busy machine, a worker can take longer to start than the usual second.
  beforeAll: () => configure({ asyncUtilTimeout: 10_000 }),
};

export default preview;
