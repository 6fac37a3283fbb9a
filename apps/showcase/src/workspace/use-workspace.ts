import { createContext, useContext, useSyncExternalStore } from 'react';
import type { Workspace } from './workspace';

export const WorkspaceContext = createContext<Workspace | undefined>(undefined);

export function useWorkspace(): Workspace {
  const workspace = useContext(WorkspaceContext);
  if (!workspace) throw new Error('useWorkspace needs a WorkspaceContext above it.');
  return workspace;
}

/** Renders again when what `select` gives is no longer the same. */
export function useWorkspaceValue<T>(select: (workspace: Workspace) => T): T {
  const workspace = useWorkspace();
  return useSyncExternalStore(workspace.subscribe, () => select(workspace));
}
