import { createStore, type Plugin } from '@graticule/core';
import { type ReactElement, useEffect, useId, useState } from 'react';
import { useShell } from '../frame/shell';
import { PlotGrid } from '../plots/PlotGrid';
import { useWorkspaceValue } from '../workspace/use-workspace';
import { Workspace } from '../workspace/workspace';
import { WorkspaceProvider } from '../workspace/WorkspaceProvider';
import type { Example } from './example';
import { gammaPeak } from './gamma-peak';
import { liveSignal } from './live-signal';
import { maunaLoa } from './mauna-loa';
import { penguins } from './penguins';
import { seattle } from './seattle';
import { volcano } from './volcano';

const EXAMPLES = [maunaLoa, liveSignal, gammaPeak, penguins, seattle, volcano];

interface GalleryProps {
  plugins: readonly Plugin[];
  onChoose: (workspace: Workspace) => void;
}

async function buildWorkspace(example: Example, plugins: readonly Plugin[]): Promise<Workspace> {
  const store = createStore({ plugins });
  const layout = await example.build(store);
  store.clearHistory();
  return new Workspace(store, layout);
}

function Preview(): ReactElement {
  const tab = useWorkspaceValue(({ shown }) => shown.tabs[0]);
  return (
    <>
      <PlotGrid tab={tab} />
      <p className="caption">{tab.caption}</p>
    </>
  );
}

function Card({ example, plugins, onChoose }: GalleryProps & { example: Example }): ReactElement {
  const { complain } = useShell();
  const [workspace, setWorkspace] = useState<Workspace>();
  const titleId = useId();
  useEffect(() => {
    buildWorkspace(example, plugins).then(setWorkspace, complain);
  }, [example, plugins, complain]);

  return (
    <section aria-labelledby={titleId}>
      <header>
        <h2 id={titleId}>{example.title}</h2>
        <span className="badge">{example.isSimulated ? 'Simulated' : 'Measured'}</span>
        <button
          type="button"
          aria-describedby={titleId}
          disabled={!workspace}
          onClick={() => workspace && onChoose(workspace)}
        >
          Open
        </button>
      </header>
      {workspace && (
        <WorkspaceProvider workspace={workspace}>
          <Preview />
        </WorkspaceProvider>
      )}
    </section>
  );
}

export function Gallery(props: GalleryProps): ReactElement {
  return (
    <main className="gallery">
      <p>
        Open one of these workspaces, or drop a data file of your own on this page. Drag to zoom,
        Shift-drag to pan, double-click to reset.
      </p>
      {EXAMPLES.map((example) => (
        <Card key={example.title} example={example} {...props} />
      ))}
    </main>
  );
}
