import type { WizardResult } from '@graticule/components';
import { createStore } from '@graticule/core';
import { type ReactElement, useCallback, useEffect, useMemo, useRef, useState } from 'react';
import { Dialogs } from './dialogs/Dialogs';
import type { Request } from './dialogs/request';
import { Commands } from './frame/Commands';
import { Consent } from './frame/Consent';
import { DataPanel } from './frame/DataPanel';
import { Events } from './frame/Events';
import { Masthead } from './frame/Masthead';
import { NoticeBar } from './frame/NoticeBar';
import { Passwords } from './frame/Passwords';
import { messageOf, type Notice, type Shell, ShellContext } from './frame/shell';
import { useFileDrop } from './frame/use-file-drop';
import { Gallery } from './gallery/Gallery';
import type { Start } from './launch/start';
import type { Figure } from './plots/figure';
import { PlotTabs } from './plots/PlotTabs';
import { keepWorkspace } from './workspace/keeping';
import { addPlots } from './workspace/layout-edits';
import { loadWorkspace, WORKSPACE_EXTENSION } from './workspace/saving';
import { plotFromWizard } from './workspace/standard-plots';
import { Workspace } from './workspace/workspace';
import { WorkspaceProvider } from './workspace/WorkspaceProvider';

export function App({ start }: { start: Start }): ReactElement {
  const { plugins, launchId, problems } = start;
  const emptyWorkspace = (): Workspace => new Workspace(createStore({ plugins }));
  const [workspace, setWorkspace] = useState(() => start.workspace ?? emptyWorkspace());
  const [isInGallery, setInGallery] = useState(workspace.isEmpty);
  // Several dropped files wait for the wizard in turn.
  const [requests, setRequests] = useState<readonly Request[]>([]);
  const [notice, setNotice] = useState<Notice | undefined>(
    problems.length > 0 ? { text: problems.join(' '), isProblem: true } : undefined,
  );
  const figure = useRef<Figure>(null);

  const shell = useMemo(
    (): Shell => ({
      ask: (request) => setRequests((waiting) => [...waiting, request]),
      tell: setNotice,
      complain: (error) => setNotice({ text: messageOf(error), isProblem: true }),
    }),
    [],
  );
  useEffect(() => {
    const complain = (error: unknown): void =>
      shell.complain(`This browser could not keep the workspace, so save it. ${messageOf(error)}`);
    return keepWorkspace(workspace, launchId, complain);
  }, [workspace, launchId, shell]);

  function replace(next: Workspace): void {
    const undo = (): void => setWorkspace(workspace);
    setNotice(workspace.isEmpty ? undefined : { text: 'The earlier workspace is closed.', undo });
    setWorkspace(next);
    setInGallery(false);
  }
  const open = (file: File): void =>
    void loadWorkspace(file, plugins).then(replace, shell.complain);
  const isDragging = useFileDrop((inputs) => {
    for (const input of inputs) {
      if (input instanceof File && input.name.endsWith(WORKSPACE_EXTENSION)) open(input);
      else shell.ask({ dialog: 'wizard', input });
    }
  });
  const showImport = useCallback(
    ({ plots }: WizardResult) => {
      workspace.change(addPlots(plots.map((plot) => plotFromWizard(workspace.store, plot))));
      setInGallery(false);
    },
    [workspace],
  );

  return (
    <ShellContext value={shell}>
      <WorkspaceProvider key={workspace.id} workspace={workspace}>
        <Masthead onOpen={open}>
          {!isInGallery && <Commands figure={figure} />}
          <span className="spacer" />
          <button type="button" onClick={() => replace(emptyWorkspace())}>
            New workspace
          </button>
          <button
            type="button"
            aria-pressed={isInGallery}
            onClick={() => setInGallery(!isInGallery)}
          >
            Gallery
          </button>
        </Masthead>
        {isInGallery ? (
          <Gallery plugins={plugins} onChoose={replace} />
        ) : (
          <div className="workbench">
            <DataPanel onImport={showImport} />
            <main>
              <Consent />
              <Passwords />
              <PlotTabs ref={figure} />
              <Events />
            </main>
          </div>
        )}
        {requests.length > 0 && (
          <Dialogs
            key={requests.length}
            request={requests[0]}
            onImport={showImport}
            onPlot={() => setInGallery(false)}
            onClose={() => setRequests(requests.slice(1))}
          />
        )}
      </WorkspaceProvider>
      {notice && <NoticeBar notice={notice} onClose={() => setNotice(undefined)} />}
      {isDragging && <div className="drop-target">Drop to open. It stays on this computer.</div>}
    </ShellContext>
  );
}
