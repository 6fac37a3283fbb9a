import type { Plugin } from '@graticule/core';
import { get, set } from 'idb-keyval';
import { connect, loadWorkspace, saveWorkspace } from './saving';
import type { Workspace } from './workspace';

/** The workspace as this browser keeps it across a reload. */
interface Kept {
  bytes: Uint8Array;
  isTrusted: boolean;
  launchId: string | undefined;
}

const TICK_MS = 200;
/** An edit is kept at once, and new samples only this often. */
const SAMPLES_INTERVAL_MS = 10_000;
/** Above this, what can be read again is left out. */
const LARGE_BYTES = 32e6;

/** Work that began with files on the command line does not replace work that began without. */
function keyFor(launchId: string | undefined): string {
  return launchId === undefined ? 'workspace' : 'launched workspace';
}

export async function restoreWorkspace(
  launchId: string | undefined,
  plugins: readonly Plugin[],
): Promise<{ workspace: Workspace; problems: string[] } | undefined> {
  const kept = await get<Kept>(keyFor(launchId)).catch(() => undefined);
  if (!kept || kept.launchId !== launchId) return undefined;
  const workspace = await loadWorkspace(kept.bytes, plugins);
  return { workspace, problems: kept.isTrusted ? await connect(workspace) : [] };
}

function editsOf(workspace: Workspace): unknown[] {
  return [workspace.shown, ...workspace.bindings.map(({ range }) => range)];
}

function versionOf({ store }: Workspace): number {
  const objects = store.items.flatMap((item) => item.objects);
  return objects.reduce((sum, { version }) => sum + version, store.log.version);
}

/** Keeps the workspace in this browser as it changes, until the returned function is called. */
export function keepWorkspace(
  workspace: Workspace,
  launchId: string | undefined,
  onError: (error: unknown) => void,
): () => void {
  const stopper = new AbortController();
  let last = { edits: [] as unknown[], version: 0, time: 0 };
  let isBusy = false;
  let seen = workspace.shown;

  async function keep(): Promise<void> {
    const bytes = await saveWorkspace(workspace, workspace.store.byteLength < LARGE_BYTES);
    const kept: Kept = { bytes, isTrusted: workspace.isTrusted, launchId };
    if (!stopper.signal.aborted) await set(keyFor(launchId), kept);
  }

  function keepIfChanged(): void {
    // What was kept before is not given up for a workspace that has never held anything.
    if (last.time === 0 && workspace.isEmpty) return;
    const now = { edits: editsOf(workspace), version: versionOf(workspace), time: Date.now() };
    const isEdited = now.edits.some((each, index) => each !== last.edits[index]);
    const isDue = document.hidden || now.time - last.time > SAMPLES_INTERVAL_MS;
    if (isBusy || !(isEdited || (isDue && now.version !== last.version))) return;
    last = now;
    isBusy = true;
    void keep()
      .catch(onError)
      .finally(() => (isBusy = false));
  }

  const timer = setInterval(() => {
    // Not in the middle of a drag, which changes the layout at every frame.
    if (!document.hidden && seen === workspace.shown) keepIfChanged();
    seen = workspace.shown;
  }, TICK_MS);
  document.addEventListener('visibilitychange', keepIfChanged, stopper);
  return () => {
    clearInterval(timer);
    stopper.abort();
  };
}
