import { DocsContainer, type DocsContainerProps } from '@storybook/addon-docs/blocks';
import { type PropsWithChildren, type ReactElement, useSyncExternalStore } from 'react';
import { GLOBALS_UPDATED } from 'storybook/internal/core-events';
import { themes } from 'storybook/theming';

/** A docs page that follows the toolbar's light and dark switch. */
export function ThemedContainer(props: PropsWithChildren<DocsContainerProps>): ReactElement {
  const { context } = props;
  function subscribe(listener: () => void): () => void {
    context.channel.on(GLOBALS_UPDATED, listener);
    return () => context.channel.off(GLOBALS_UPDATED, listener);
  }
  function isDarkNow(): boolean {
    const { globals } = context.getStoryContext(context.storyById());
    return (globals as { theme?: string }).theme === 'dark';
  }
  const isDark = useSyncExternalStore(subscribe, isDarkNow);
  return <DocsContainer {...props} theme={isDark ? themes.dark : themes.light} />;
}
