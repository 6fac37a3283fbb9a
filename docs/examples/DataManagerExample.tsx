import { DataManager, Line, Plot } from 'graticule/components';
import { Column, createStore, equationPlugin, sequencePlugin, type Store } from 'graticule/core';
import { StoreProvider } from 'graticule/hooks';
import { type ReactElement, useState, useSyncExternalStore } from 'react';

function ringDown(): Store {
  const store = createStore();
  store.derive('t', sequencePlugin, { to: 10, length: 1000, unit: 's' });
  store.addScalar('tau', 3, { unit: 's' });
  store.derive('ring', equationPlugin, { formula: 'exp(-[t] / [tau]) * cos(8 * [t])' });
  store.clearHistory();
  return store;
}

export default function DataManagerExample(): ReactElement {
  const [store] = useState(ringDown);
  // The column itself, and not its name, so that the plot outlasts a rename.
  const [column, setColumn] = useState(() => store.column('ring'));
  const name = useSyncExternalStore(
    store.subscribe,
    () => column.name,
    () => column.name,
  );
  return (
    <StoreProvider store={store}>
      <DataManager
        inUse={[name]}
        actions={[
          {
            label: 'Plot',
            appliesTo: ({ objects }) => objects[0] instanceof Column,
            onAction: ({ objects }) => setColumn(store.column(objects[0].name)),
          },
        ]}
      />
      <Plot height={200} title={name}>
        <Line y={column} />
      </Plot>
    </StoreProvider>
  );
}
