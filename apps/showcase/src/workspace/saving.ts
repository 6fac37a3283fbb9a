import {
  type Connections,
  loadStore,
  pendingConnections,
  type Plugin,
  resumeStore,
  saveStore,
} from '@graticule/core';
import * as v from 'valibot';
import { remotesOf } from '../remote/accounts';
import { type Layout, LAYOUT_VERSION, LayoutSchema, newLayout, type Remote } from './layout';
import { Workspace } from './workspace';

export const WORKSPACE_EXTENSION = '.graticule';

export function saveWorkspace(
  { store, shown }: Workspace,
  sourceData = true,
): Promise<Uint8Array<ArrayBuffer>> {
  return saveStore(store, { state: shown, sourceData });
}

/** A store that another application saved has no plots. */
function readLayout(state: unknown): Layout {
  if (!v.is(v.object({ workbench: v.number() }), state)) return newLayout();
  if (state.workbench > LAYOUT_VERSION)
    throw new Error('This workspace was saved by a newer Graticule. Update this one to open it.');
  const { success, output, issues } = v.safeParse(LayoutSchema, state);
  if (success) return output;
  throw new Error(`This workspace's plots are damaged at ${v.getDotPath(issues[0]) ?? 'the top'}.`);
}

/** It fetches and sends nothing until it is given to `connect`. */
export async function loadWorkspace(
  file: Uint8Array | Blob,
  plugins: readonly Plugin[],
): Promise<Workspace> {
  const store = await loadStore(file, { plugins });
  const workspace = new Workspace(store, readLayout(store.savedState));
  workspace.isTrusted = false;
  const { sources, actions, remotes } = connectionsOf(workspace);
  if (sources.length + actions.length + remotes.length === 0) await connect(workspace);
  return workspace;
}

/** What it would fetch and send. A file that was chosen or dropped cannot be opened again. */
export function connectionsOf({ store, shown }: Workspace): Connections & { remotes: Remote[] } {
  const { sources, actions } = pendingConnections(store);
  const fetched = sources.filter(({ location }) => location && 'url' in location);
  return { sources: fetched, actions, remotes: remotesOf(shown) };
}

/** Gives what went wrong. The data of a source that fails stays as it was saved. */
export async function connect(workspace: Workspace): Promise<string[]> {
  workspace.isTrusted = true;
  const { errors } = await resumeStore(workspace.store);
  workspace.change((layout) => layout);
  return errors.map(({ message }) => message);
}
