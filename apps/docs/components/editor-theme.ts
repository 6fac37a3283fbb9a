import type { ComponentProps } from 'react';
import type { LiveProvider } from 'react-live';

type EditorTheme = ComponentProps<typeof LiveProvider>['theme'];

const TOKENS_BY_COLOR = {
  comment: ['comment'],
  keyword: ['keyword', 'operator'],
  'string-expression': ['string', 'attr-value'],
  constant: ['number', 'boolean', 'constant', 'class-name', 'builtin'],
  function: ['function', 'attr-name'],
};

/** Takes the colours of the site's other code, so that it follows the light and dark switch. */
export const EDITOR_THEME: EditorTheme = {
  plain: { color: 'var(--shiki-foreground)' },
  styles: Object.entries(TOKENS_BY_COLOR).map(([color, types]) => ({
    types,
    style: { color: `var(--shiki-token-${color})` },
  })),
};
