'use client';

import type { ReactElement } from 'react';
import { typeset } from './tex';

/** A label with its TeX, as HTML. */
export function HtmlLabel({ text }: { text: string }): ReactElement {
  const runs = typeset(text, () => 0).map(({ text: content, rise = 0, isItalic }, index) => {
    const script = rise > 0 ? 'sup' : 'sub';
    const Tag = rise === 0 ? 'span' : script;
    return <Tag key={index}>{isItalic ? <i>{content}</i> : content}</Tag>;
  });
  return <>{runs}</>;
}
