import { createStore, fit, polynomial } from '@graticule/core';
import { StoreProvider } from '@graticule/hooks';
import { renderToString } from 'react-dom/server';
import { expect, test } from 'vitest';
import { DataTable, DataWizard, EventLog, FitReport } from '../index';

test.each([
  ['Drop a file', <DataWizard onDone={() => undefined} />],
  ['Reading', <DataWizard input="/run.csv" onDone={() => undefined} />],
  ['3 rows', <DataTable columns={[[1, 2, 3]]} />],
  ['Parameters', <FitReport fit={fit({ x: [0, 1, 2], y: [0, 1, 3], model: polynomial(1) })} />],
  ['0 entries', <EventLog />],
])('a server renders "%s" with no style attribute', (text, view) => {
  const markup = renderToString(<StoreProvider store={createStore()}>{view}</StoreProvider>);
  expect(markup).toContain(text);
  expect(markup).not.toContain('style=');
});
