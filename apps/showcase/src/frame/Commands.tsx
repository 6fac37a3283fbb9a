import type { ReactElement, RefObject } from 'react';
import type { FigureFormat } from '../../server/launch';
import { LAYER_KINDS } from '../layers/kinds';
import type { Figure } from '../plots/figure';
import { activeTabOf, type LayerSpec } from '../workspace/layout';
import { saveWorkspace, WORKSPACE_EXTENSION } from '../workspace/saving';
import { useWorkspace } from '../workspace/use-workspace';
import { MenuButton } from './ActionMenu';
import { download } from './download';
import { useShell } from './shell';

/** The buttons of the masthead that act on the open workspace. */
export function Commands({ figure }: { figure: RefObject<Figure | null> }): ReactElement {
  const workspace = useWorkspace();
  const { ask, complain } = useShell();

  async function exportFigure(format: FigureFormat): Promise<void> {
    if (!figure.current) throw new Error('This tab has no plot to export.');
    download(await figure.current.toBlob(format), `${activeTabOf(workspace.shown).name}.${format}`);
  }
  async function save(sourceData: boolean): Promise<void> {
    const bytes = await saveWorkspace(workspace, sourceData);
    download(new Blob([bytes]), workspace.shown.tabs[0].name + WORKSPACE_EXTENSION);
  }

  const kinds = Object.entries(LAYER_KINDS).filter(([, { firstStyle }]) => firstStyle);
  const plotting = kinds.map(([kind, { noun }]) => ({
    label: `New ${noun}…`,
    run: () => ask({ dialog: 'new layer', kind: kind as LayerSpec['kind'] }),
  }));
  const exporting = (['png', 'svg'] as const).map((format) => ({
    label: `This tab as ${format.toUpperCase()}`,
    run: () => exportFigure(format).catch(complain),
  }));
  const saving = [
    { label: 'With all its data', run: () => save(true).catch(complain) },
    { label: 'Without what can be read again', run: () => save(false).catch(complain) },
  ];

  return (
    <>
      <MenuButton label="Plot" actions={plotting} />
      <MenuButton label="Export" actions={exporting} />
      <MenuButton label="Save" actions={saving} />
    </>
  );
}
