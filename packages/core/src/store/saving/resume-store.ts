import { checkOptionNames } from '../../errors/check';
import { describe } from '../../errors/describe';
import { GraticuleError } from '../../errors/graticule-error';
import { openSource } from '../../sources/open-source';
import type { Source, SourceDescription } from '../../sources/source';
import type { Link } from '../link';
import type { MonitorAction } from '../monitors/action';
import type { LiveMonitor } from '../monitors/monitor';
import { type Store, STRUCTURE } from '../store';

/** What a loaded store would fetch and send if it were resumed. */
export interface Connections {
  sources: SourceDescription[];
  actions: ({ monitor: string } & Pick<MonitorAction, 'name' | 'options'>)[];
}

/** The options of `resumeStore`. */
export interface ResumeOptions {
  /** Opens a source, or gives `undefined` to leave it closed. Default: `openSource` for a URL, and nothing else. */
  open?: (description: SourceDescription) => Promise<Source | undefined> | Source | undefined;
  /** `false` leaves the monitors dormant. */
  monitors?: boolean;
}

function waitingLinks(store: Store): Map<string, Link[]> {
  const bySource = new Map<string, Link[]>();
  for (const item of store[STRUCTURE].items.values()) {
    if (item.type !== 'data' || !item.link || item.link.source) continue;
    const key = JSON.stringify(item.link.description.source);
    bySource.set(key, [...(bySource.get(key) ?? []), item.link]);
  }
  return bySource;
}

function dormantMonitors(store: Store): LiveMonitor[] {
  const items = [...store[STRUCTURE].items.values()];
  return items.flatMap((item) =>
    item.type === 'monitor' && item.monitor.isDormant ? [item.monitor] : [],
  );
}

/** What to show a user before asking whether to resume a file from someone else. */
export function pendingConnections(store: Store): Connections {
  return {
    sources: Array.from(waitingLinks(store).values(), ([link]) => link.description.source),
    actions: dormantMonitors(store).flatMap(({ name: monitor, options: { actions = [] } }) =>
      actions.flatMap((action) =>
        typeof action === 'function' ? [] : { monitor, name: action.name, options: action.options },
      ),
    ),
  };
}

/** A file does not get to widen what may be read. */
function openUrl({ location, settings }: SourceDescription): Promise<Source> | undefined {
  return location && 'url' in location
    ? openSource(location.url, { ...settings, allowOutsidePaths: false })
    : undefined;
}

/**
 * Opens a loaded store's sources again, and then wakes its monitors. An object whose source fails to
 * open keeps its saved data, and can be resumed later.
 */
export async function resumeStore(
  store: Store,
  options: ResumeOptions = {},
): Promise<{ sources: Source[]; errors: GraticuleError[] }> {
  checkOptionNames('resumeStore', options, ['open', 'monitors']);
  const { open = openUrl, monitors = true } = options;
  const sources: Source[] = [];
  const errors: GraticuleError[] = [];
  for (const links of waitingLinks(store).values()) {
    const { source: description } = links[0].description;
    const keep = (cause: unknown): void =>
      void errors.push(GraticuleError.from(cause, 'read-failed', describe(description.name)));
    const source = await Promise.resolve()
      .then(() => open(description))
      .catch(keep);
    if (!source) continue;
    sources.push(source);
    for (const link of links) {
      try {
        link.connect(source);
      } catch (cause) {
        keep(cause);
      }
    }
  }
  await store.settled();
  for (const monitor of monitors ? dormantMonitors(store) : []) {
    monitor.isDormant = false;
    monitor.test();
  }
  store[STRUCTURE].announce();
  return { sources, errors };
}
