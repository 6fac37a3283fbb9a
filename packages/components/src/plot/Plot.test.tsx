import { createStore, polynomial } from '@graticule/core';
import { StoreProvider, useFit, useSource } from '@graticule/hooks';
import { renderToString } from 'react-dom/server';
import { expect, test } from 'vitest';
import { FunctionCurve, Line, Plot } from '../index';

test('renders its frame and labels on a server, with no style attribute', () => {
  const store = createStore();
  store.addColumn('v', [1, 2, 4]);
  function Page() {
    useSource('/run.csv');
    const { data } = useFit({ x: 'v', y: 'v', model: polynomial(1) });
    return (
      <Plot title="Run <7>" grid xAxis={{ label: 'Time', unit: 's' }} view={{ x: [0, 10] }}>
        <Line y="v" />
        <FunctionCurve f={data?.predict} />
      </Plot>
    );
  }
  const html = renderToString(
    <StoreProvider store={store}>
      <Page />
    </StoreProvider>,
  );
  for (const text of ['Run &lt;7&gt;', 'Time (s)', '>10<']) expect(html).toContain(text);
  expect(html).not.toMatch(/style/);
});

test('a layer outside a plot says where it belongs', () => {
  expect(() => renderToString(<Line y={[1]} />)).toThrow(/must be inside a <Plot>/);
});
