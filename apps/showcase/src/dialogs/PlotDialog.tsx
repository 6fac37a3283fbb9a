import { type ReactElement, useState } from 'react';
import { PLOT_SECTIONS } from '../plots/plot-settings';
import type { Style } from '../workspace/layout';
import { changePlot } from '../workspace/layout-edits';
import { useWorkspace } from '../workspace/use-workspace';
import { Dialog, Form } from './Dialog';
import type { DialogProps } from './request';
import { StyleFields } from './StyleFields';

export function PlotDialog({ request: { plot }, onClose }: DialogProps<'plot'>): ReactElement {
  const workspace = useWorkspace();
  const [style, setStyle] = useState(plot.style);

  function show(next: Style): void {
    setStyle(next);
    workspace.change(changePlot(plot.id, (old) => ({ ...old, style: next })));
  }
  function cancel(): void {
    show(plot.style);
    onClose();
  }

  return (
    <Dialog title="Axes and title" shape="side" onClose={cancel}>
      <Form action="Done" onSubmit={onClose} onCancel={cancel}>
        <StyleFields sections={PLOT_SECTIONS} style={style} onChange={show} />
      </Form>
    </Dialog>
  );
}
