import type { ReactElement } from 'react';
import { Button, MenuTrigger } from 'react-aria-components';
import { ANALYSES, type AnalysisName } from '../dialogs/analyses';
import { type Action, type ActionGroup, ActionMenu } from '../frame/ActionMenu';
import { useShell } from '../frame/shell';
import { useRemoval } from '../frame/use-removal';
import { labelOf, subjectOf } from '../layers/kinds';
import { type LayerSpec, newLayer, newPlot } from '../workspace/layout';
import { addPlots, changeLayer, changePlot } from '../workspace/layout-edits';
import { useWorkspace } from '../workspace/use-workspace';
import type { MenuCall } from './PlotCell';

interface PlotMenuProps {
  call: MenuCall;
  onClose: () => void;
}

export function PlotMenu({ call, onClose }: PlotMenuProps): ReactElement {
  const workspace = useWorkspace();
  const { store } = workspace;
  const { ask } = useShell();
  const remove = useRemoval();
  const { plot } = call;

  function plotResiduals(name: string): void {
    const { x } = store.derived(name).inputs;
    const data = {
      x: typeof x === 'string' ? store.column(x) : undefined,
      y: store.column(`${name}.residuals`),
    };
    const style = { common: { label: 'Residuals' }, points: { size: 3 } };
    workspace.change(addPlots([newPlot([newLayer('curve', data, style)])]));
  }

  function actionsOf(layer: LayerSpec): Action[] {
    const subject = subjectOf(layer);
    const name = subject && store.producerOf(subject)?.name;
    const analyses = layer.kind === 'curve' ? (Object.keys(ANALYSES) as AnalysisName[]) : [];
    const actions: Action[] = analyses.map((analysis) => ({
      label: `${analysis}…`,
      run: () => ask({ dialog: 'analysis', analysis, plot, layer }),
    }));
    if (name !== undefined && layer.kind === 'fit') {
      actions.push({ label: 'Report…', run: () => ask({ dialog: 'report', name }) });
      actions.push({ label: 'Plot the residuals', run: () => plotResiduals(name) });
    }
    actions.push({ label: 'Edit…', run: () => ask({ dialog: 'layer', layer }) });
    if (name !== undefined)
      actions.push({ label: 'Change its inputs…', run: () => ask({ dialog: 'derived', name }) });
    const removal = changeLayer(layer.id, () => undefined);
    return [...actions, { label: 'Remove', run: () => remove(labelOf(store, layer), removal) }];
  }

  const chosen = call.layer ?? (plot.layers.length === 1 ? plot.layers[0] : undefined);
  const others = plot.layers
    .filter((layer) => layer !== chosen)
    .map((layer) => ({ label: labelOf(store, layer), actions: actionsOf(layer) }));
  const adding = (kind: 'curve' | 'image', label: string): Action => ({
    label,
    run: () => ask({ dialog: 'new layer', kind, plotId: plot.id }),
  });
  const groups: ActionGroup[] = [
    { title: chosen && labelOf(store, chosen), actions: chosen ? actionsOf(chosen) : [] },
    { actions: others },
    {
      title: 'This plot',
      actions: [
        { label: 'Axes and title…', run: () => ask({ dialog: 'plot', plot }) },
        adding('curve', 'Add a curve…'),
        adding('image', 'Add an image…'),
        {
          label: 'Remove the plot',
          run: () =>
            remove(
              'a plot',
              changePlot(plot.id, () => undefined),
            ),
        },
      ],
    },
  ];

  return (
    <MenuTrigger isOpen onOpenChange={onClose}>
      <Button
        className="anchor"
        aria-label="Menu of the plot"
        excludeFromTabOrder
        style={{ left: call.clientX, top: call.clientY }}
      />
      <ActionMenu groups={groups.filter(({ actions }) => actions.length > 0)} />
    </MenuTrigger>
  );
}
