import { StoreProvider } from '@graticule/hooks';
import { type ReactElement, type ReactNode, useEffect } from 'react';
import { WorkspaceContext } from './use-workspace';
import type { Workspace } from './workspace';

interface WorkspaceProviderProps {
  workspace: Workspace;
  children: ReactNode;
}

/** Keeps the workspace live, and gives it and its store to the children. */
export function WorkspaceProvider({ workspace, children }: WorkspaceProviderProps): ReactElement {
  useEffect(() => workspace.run(), [workspace]);
  return (
    <WorkspaceContext value={workspace}>
      <StoreProvider store={workspace.store}>{children}</StoreProvider>
    </WorkspaceContext>
  );
}
