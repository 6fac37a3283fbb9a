import { Line, Plot, ReferenceLine, Span } from 'graticule/components';
import { createStore, type Store, tabulate } from 'graticule/core';
import { StoreProvider } from 'graticule/hooks';
import { type ReactElement, useEffect, useState, useSyncExternalStore } from 'react';

/** A simulated cryostat. */
function record(store: Store, count: number): void {
  const column = store.column('temperature');
  const start = column.offset + column.length;
  const at = (row: number): number => 4.2 + 0.2 * Math.sin(row / 17) + 0.15 * Math.sin(row / 7);
  column.append(tabulate(count, (row) => at(start + row)));
}

function startWatching(): Store {
  const store = createStore({ logLength: 10 });
  store.addColumn('temperature', [], { unit: 'K', maxLength: 400 });
  store.addScalar('limit', 4.45);
  store.addMonitor('warm', { condition: '[temperature] > [limit]', description: 'Too warm' });
  record(store, 400);
  return store;
}

export default function MonitorExample(): ReactElement {
  const [store] = useState(startWatching);
  const { log } = store;
  const version = (): number => log.version;
  useSyncExternalStore(log.subscribe, version, version);
  useEffect(() => {
    const timer = setInterval(() => record(store, 1), 40);
    return () => clearInterval(timer);
  }, [store]);

  return (
    <StoreProvider store={store}>
      <Plot height={240} title={`${log.total} events`}>
        {log.entries.map(({ start = 0, end = 0 }) => (
          <Span key={start} x={[start - 0.5, end - 0.5]} color="crimson" autoRange={false} />
        ))}
        <Line y="temperature" />
        <ReferenceLine y="limit" text="Limit" />
      </Plot>
    </StoreProvider>
  );
}
