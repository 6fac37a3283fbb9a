import type { ReactRenderer } from '@storybook/react-vite';
import type { FunctionComponent } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import type { RenderContext } from 'storybook/internal/types';

/**
 * Renders a story as an application or the built Storybook does. Storybook's own function leaves
 * React's `act` environment before its teardown's `act` has ended, which React logs as an error.
 */
export function renderToCanvas(
  { storyContext, unboundStoryFn }: RenderContext<ReactRenderer>,
  canvasElement: HTMLElement,
): () => void {
  const Story = unboundStoryFn as FunctionComponent<typeof storyContext>;
  const root = createRoot(canvasElement, { onUncaughtError: (error) => console.error(error) });
  flushSync(() => root.render(<Story {...storyContext} />));
  return () => root.unmount();
}
