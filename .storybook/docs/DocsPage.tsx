import {
  Controls,
  Description,
  Markdown,
  Primary,
  Stories,
  Title,
  useOf,
} from '@storybook/addon-docs/blocks';
import type { ReactElement } from 'react';
import { subjectOf } from './subject-of';

/** An entry's page: its subject's doc comment, the first story with its table, and the rest. */
export function DocsPage(): ReactElement {
  const subject = subjectOf(useOf('meta', ['meta']).preparedMeta);
  return (
    <>
      <Title />
      {subject && <Markdown>{subject.description}</Markdown>}
      <Description of="meta" />
      <Primary />
      {subject && <Controls />}
      <Stories includePrimary={false} />
    </>
  );
}
