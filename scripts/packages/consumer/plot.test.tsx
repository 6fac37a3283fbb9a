// A user's own tests, which run under jsdom.
import assert from 'node:assert/strict';
import { afterEach, test } from 'node:test';
import { cleanup, fireEvent, render, screen } from '@testing-library/react';
import {
  Boxplot,
  ContourImage,
  FunctionCurve,
  Histogram,
  Line,
  Plot,
  Points,
} from 'graticule/components';
import { polynomial } from 'graticule/core';
import { useFit } from 'graticule/hooks';

const x = [0, 1, 2];
const y = [1, 3, 5];

const someFrames = () => new Promise((resolve) => setTimeout(resolve, 100));

// Testing Library does both by itself in Jest, and in Vitest with its globals.
globalThis.IS_REACT_ACT_ENVIRONMENT = true;
afterEach(cleanup);

function Fitted() {
  const { data: fit } = useFit({ x, y, model: polynomial(1) });
  return (
    <Plot title="Run" legend>
      <Points x={x} y={y} label="Counts" />
      {fit && <FunctionCurve f={fit.predict} label={`Slope ${fit.parameters.c1.toFixed(1)}`} />}
    </Plot>
  );
}

test('a plot shows its title and the legend of its fit', async () => {
  render(<Fitted />);
  assert.ok(screen.getByRole('figure', { name: 'Run' }));
  assert.ok(await screen.findByText('Slope 2.0'));
});

const PLOTS = {
  'a line': (
    <Plot>
      <Line x={x} y={y} />
    </Plot>
  ),
  'a histogram': <Histogram data={y} />,
  'a box plot': <Boxplot data={[x, y]} />,
  'an image': <ContourImage data={{ values: [1, 2, 3, 4], width: 2, height: 2 }} />,
};

for (const [name, element] of Object.entries(PLOTS)) {
  test(`${name} stays quiet while a test does other things`, async () => {
    render(element);
    await someFrames();
    fireEvent.pointerMove(screen.getByRole('figure'), { clientX: 200, clientY: 100 });
    fireEvent.keyDown(screen.getByRole('figure'), { key: '+' });
    await someFrames();
    assert.equal(screen.queryByRole('alert'), null);
  });
}
