import { type ReactElement, useState } from 'react';
import { choice, flag, type Section, text } from '../layers/settings';
import { type Settings, settingsOf, type Style } from '../workspace/layout';
import { changeTab } from '../workspace/layout-edits';
import { useWorkspace } from '../workspace/use-workspace';
import { Dialog, Form } from './Dialog';
import type { DialogProps } from './request';
import { StyleFields } from './StyleFields';

const SECTION: Section = {
  key: 'tab',
  title: 'Tab',
  settings: [
    text('name', 'Name'),
    choice('columns', 'Columns', '1 2 3 4 5 6'),
    text('caption', 'Caption'),
    flag('isLinked', 'Plots of the same x zoom together'),
  ],
};

export function TabDialog({ request: { tab }, onClose }: DialogProps<'tab'>): ReactElement {
  const workspace = useWorkspace();
  const { name, columns, caption, isLinked } = tab;
  const [style, setStyle] = useState<Style>({
    tab: settingsOf({ name, columns, caption, isLinked }),
  });

  function apply(): void {
    const typed: Partial<Settings> = style.tab ?? {};
    const changes = {
      name: String(typed.name ?? name),
      columns: Number(typed.columns) || undefined,
      caption: typed.caption?.toString(),
      isLinked: Boolean(typed.isLinked),
    };
    workspace.change(changeTab(tab.id, (old) => ({ ...old, ...changes })));
    onClose();
  }

  return (
    <Dialog title={`Edit ${name}`} onClose={onClose}>
      <Form action="Apply" onSubmit={apply} onCancel={onClose}>
        <StyleFields sections={[SECTION]} style={style} onChange={setStyle} />
      </Form>
    </Dialog>
  );
}
