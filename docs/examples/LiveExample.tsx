import { Line, Plot } from 'graticule/components';
import { createStore, fitPlugin, polynomial } from 'graticule/core';
import { StoreProvider, useColumn } from 'graticule/hooks';
import { type ReactElement, useEffect } from 'react';

const store = createStore();
const time = store.addColumn('time', [], { unit: 's', maxLength: 500 });
const level = store.addColumn('level', [], { unit: 'V', maxLength: 500 });
store.derive('trend', fitPlugin, { x: 'time', y: 'level', model: polynomial(3) });

function simulate(): void {
  const now = (time.offset + time.length) / 50;
  time.append(now);
  level.append(Math.sin(now / 2) + 0.4 * (Math.random() - 0.5));
}
for (let i = 0; i < 200; i++) simulate();

function Count(): ReactElement {
  const { offset, length } = useColumn('level');
  return <p>{offset + length} simulated samples so far</p>;
}

export default function LiveExample(): ReactElement {
  useEffect(() => {
    const timer = setInterval(simulate, 20);
    return () => clearInterval(timer);
  }, []);

  return (
    <StoreProvider store={store}>
      <Plot height={280} legend yAxis={{ label: 'Level' }}>
        <Line x="time" y="level" strokeWidth={1} />
        <Line x="time" y="trend" label="cubic fit" strokeWidth={2.5} />
      </Plot>
      <Count />
    </StoreProvider>
  );
}
