import { EventLog } from '@graticule/components';
import { type ReactElement, useState, useSyncExternalStore } from 'react';
import { useWorkspace } from '../workspace/use-workspace';

/** The monitors' log, folded to its latest line. It is absent until there is one. */
export function Events(): ReactElement | null {
  const { log } = useWorkspace().store;
  const total = useSyncExternalStore(log.subscribe, () => log.total);
  const [isOpen, setOpen] = useState(false);
  if (total === 0) return null;
  const latest = log.entries.at(-1);

  return (
    <details className="events" onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary>
        {total.toLocaleString('en-US')} {total === 1 ? 'event' : 'events'}
        {latest && <span className={latest.level}> · {latest.description}</span>}
      </summary>
      <div>{isOpen && <EventLog />}</div>
    </details>
  );
}
