import type { Plugin } from '@graticule/core';
import type { Launch } from '../../server/launch';
import { messageOf } from '../frame/shell';
import { restoreWorkspace } from '../workspace/keeping';
import type { Workspace } from '../workspace/workspace';
import { launchedWorkspace } from './launched-workspace';
import { importPlugins } from './plugins';

/** What the page begins with. */
export interface Start {
  workspace: Workspace | undefined;
  plugins: Plugin[];
  /** `undefined` unless the command line names data. */
  launchId: string | undefined;
  problems: string[];
}

/** Served by anything but its own server, the page has no command line. */
async function readLaunch(): Promise<Launch> {
  try {
    return (await (await fetch('/launch.json')).json()) as Launch;
  } catch {
    return { id: '', files: [], tabs: [], plugins: [] };
  }
}

/** It never fails: what goes wrong is among the problems. */
export async function prepareStart(): Promise<Start> {
  const problems: string[] = [];
  const note = (error: unknown): undefined => void problems.push(messageOf(error));
  const launch = await readLaunch();
  const modules = await Promise.all(launch.plugins.map((each) => importPlugins(each).catch(note)));
  const plugins = modules.flatMap((each) => each ?? []);
  const launchId = launch.tabs.length > 0 || launch.workspace ? launch.id : undefined;

  const kept = await restoreWorkspace(launchId, plugins).catch(note);
  problems.push(...(kept?.problems ?? []));
  const isLaunched = !kept && launchId !== undefined;
  const workspace = isLaunched
    ? await launchedWorkspace(launch, plugins).catch(note)
    : kept?.workspace;
  return { workspace, plugins, launchId, problems };
}
