import { DataManager, type WizardResult } from '@graticule/components';
import { Column, Matrix, type StoreItem } from '@graticule/core';
import { memo, type ReactElement, useMemo } from 'react';
import type { Request } from '../dialogs/request';
import { activeTabOf, layersOf } from '../workspace/layout';
import { objectsOf } from '../workspace/layout-edits';
import { useWorkspace, useWorkspaceValue } from '../workspace/use-workspace';
import type { Workspace } from '../workspace/workspace';
import { useShell } from './shell';

/** The x that a column is most likely wanted against: its plugin's own, or that of the curves in sight. */
function likelyX(
  workspace: Workspace,
  y: Column,
  siblings: readonly unknown[],
): Column | undefined {
  const ownX = siblings.find(
    (each) =>
      each instanceof Column && each !== y && /\.(x|frequency|centers|lag)$/.test(each.name),
  );
  const inSight = activeTabOf(workspace.shown).plots.flatMap(({ layers }) => layers);
  const match = inSight.find(({ data }) => data.y instanceof Column && data.y.length === y.length);
  return (ownX ?? match?.data.x) as Column | undefined;
}

function plotting(workspace: Workspace, { objects }: StoreItem): Request | undefined {
  const first = objects.at(0);
  if (first instanceof Matrix)
    return { dialog: 'new layer', kind: 'image', data: { matrix: first } };
  if (!(first instanceof Column)) return undefined;
  const data = { x: likelyX(workspace, first, objects), y: first };
  return { dialog: 'new layer', kind: 'curve', data };
}

interface DataPanelProps {
  onImport: (result: WizardResult) => void;
}

export const DataPanel = memo(function DataPanel({ onImport }: DataPanelProps): ReactElement {
  const workspace = useWorkspace();
  const { ask } = useShell();
  // As text, so that a pan, which renews the layout, does not render the tree.
  const names = useWorkspaceValue(({ shown }) =>
    JSON.stringify(layersOf(shown).flatMap((layer) => objectsOf(layer).map(({ name }) => name))),
  );
  const inUse = useMemo(() => JSON.parse(names) as string[], [names]);
  const plot = {
    label: 'Plot…',
    appliesTo: (item: StoreItem) => plotting(workspace, item) !== undefined,
    onAction(item: StoreItem): void {
      const request = plotting(workspace, item);
      if (request) ask(request);
    },
  };

  return (
    <aside aria-label="Data">
      <DataManager inUse={inUse} actions={[plot]} onImport={onImport} />
    </aside>
  );
});
