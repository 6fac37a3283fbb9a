import { EventLog } from 'graticule/components';
import { createStore, type Store, tabulate } from 'graticule/core';
import { type ReactElement, useEffect, useState } from 'react';

const pressureAt = (row: number): number => 5 + 3 * Math.sin(row / 4) + 2 * Math.sin(row / 11);

function watchedStore(): Store {
  const store = createStore();
  store.addColumn('p', tabulate(100, pressureAt), { maxLength: 1000 });
  store.addMonitor('high', { condition: '[p] > 8', description: 'Over 8 bar', level: 'error' });
  store.addMonitor('low', { condition: '[p] < 2', description: 'Under 2 bar' });
  return store;
}

export default function LogExample(): ReactElement {
  const [store] = useState(watchedStore);
  useEffect(() => {
    const pressure = store.column('p');
    const timer = setInterval(
      () => pressure.append(pressureAt(pressure.offset + pressure.length)),
      200,
    );
    return () => clearInterval(timer);
  }, [store]);
  return <EventLog store={store} />;
}
