import { Column } from '@graticule/core';
import { render } from '@testing-library/react';
import { createRef } from 'react';
import { expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { Line, Plot, PlotGroup } from '../../index';
import { act, drag, nextFrame, pause, renderAsAnApp } from '../../testing/mount';

renderAsAnApp();

async function mountGroup(props, second = {}) {
  const handles = [createRef(), createRef()];
  const y = new Column([0, 1, 2, 3, 4, 5, 6, 7, 8]);
  const { container } = render(
    <PlotGroup {...props}>
      <Plot
        ref={handles[0]}
        height={200}
        toolbar={false}
        xAxis={{ label: 'Time' }}
        yAxis={{ margin: 0 }}
      >
        <Line y={y} />
      </Plot>
      <Plot
        ref={handles[1]}
        height={200}
        xAxis={{ label: 'Time' }}
        yAxis={{ label: 'Wide', margin: 0 }}
        {...second}
      >
        <Line x={[2, 4, 10]} y={[0, 5000, 20_000]} />
      </Plot>
    </PlotGroup>,
    { reactStrictMode: true },
  );
  await nextFrame();
  const roots = [...container.querySelectorAll('.graticule-plot')];
  function placeOf(x, at) {
    const { left, top } = roots[0].getBoundingClientRect();
    const pixel = handles[0].current.toPixel({ x, y: at });
    return [left + pixel.x, top + pixel.y];
  }
  return { handles, roots, y, placeOf, views: () => handles.map(({ current }) => current.view()) };
}

const near = (range) => range.map((end) => expect.closeTo(end, 0.8));

test('only the linked axis moves, in a zoom and in its reset', async () => {
  const { placeOf, views, roots } = await mountGroup({ link: 'x' });
  expect(views().map(({ x }) => x)).toEqual([
    [0, 10],
    [0, 10],
  ]);
  await act(...drag(placeOf(2, 2), placeOf(6, 6)));
  expect(views()).toEqual([
    { x: near([2, 6]), y: near([2, 6]) },
    { x: near([2, 6]), y: [0, 20_000] },
  ]);
  await userEvent.dblClick(roots[0]);
  await nextFrame();
  expect(views()).toEqual([
    { x: [0, 10], y: [0, 8] },
    { x: [0, 10], y: [0, 20_000] },
  ]);
});

test('links y alone, side by side', async () => {
  const { views, roots } = await mountGroup({ link: 'y', columns: 2, innerLabels: false });
  expect(views()).toEqual([
    { x: [0, 8], y: [0, 20_000] },
    { x: [2, 10], y: [0, 20_000] },
  ]);
  expect(roots.map((root) => root.querySelector('.graticule-y-axis text') !== null)).toEqual([
    true,
    false,
  ]);
});

test('aligns the frames, and leaves the labels of x to the lowest plot', async () => {
  const { handles, roots } = await mountGroup({ innerLabels: false });
  const [upper, lower] = handles.map(({ current }) =>
    [0, 10].map((x) => current.toPixel({ x, y: 0 }).x),
  );
  expect(upper).toEqual(lower);
  expect(roots.map((root) => root.querySelector('svg').textContent.includes('Time'))).toEqual([
    false,
    true,
  ]);
});

test("the cursor shows the other plot's value at the same x", async () => {
  const { placeOf, roots } = await mountGroup({});
  await act(['move', ...placeOf(4, 4)]);
  expect(roots[1].querySelector('.graticule-readout').textContent).toBe('Time: 4Wide: 5000');
  await act(['move', 5, 700]);
  expect(roots[1].querySelector('.graticule-readout')).toBeNull();
});

test('a plot is repainted for another only when that moves it', async () => {
  const onDraw = vi.fn();
  const { y, views } = await mountGroup({}, { onDraw });
  await pause(50);
  onDraw.mockClear();
  y.append(1);
  await pause(50);
  expect(onDraw).not.toHaveBeenCalled();
  y.append([1, 1, 1]);
  await expect.poll(() => views()[1].x).toEqual([0, 12]);
});

async function press(root, keys) {
  root.focus();
  await userEvent.keyboard(keys);
  await nextFrame();
}

test("one plot's default view outlasts a move of the other's y, and a reset from there", async () => {
  const { roots, views } = await mountGroup({}, { defaultView: { x: [3, 5] } });
  const xRanges = () => views().map(({ x }) => x);
  await press(roots[0], '{ArrowUp}');
  expect(xRanges()).toEqual([
    [3, 5],
    [3, 5],
  ]);
  await press(roots[0], '{ArrowRight}');
  expect(xRanges()[1]).toEqual([expect.closeTo(3.2), expect.closeTo(5.2)]);
  await press(roots[0], '{Home}');
  expect(xRanges()).toEqual([
    [3, 5],
    [3, 5],
  ]);
});

test('a step back in one plot is a step back in the other', async () => {
  const { roots, views } = await mountGroup({});
  await press(roots[0], '{ArrowRight}');
  await press(roots[0], '{ArrowRight}');
  await press(roots[0], '{Backspace}');
  expect(views()[1].x).toEqual([expect.closeTo(1), expect.closeTo(11)]);
  await press(roots[1], '{Backspace}');
  expect(views()[0].x).toEqual([0, 10]);
});

test.each([
  [
    [3, 5],
    [3, 5],
  ],
  [{ last: 4 }, [6, 10]],
  [
    [-2, null],
    [-2, 10],
  ],
])('the range %j of one plot is that of the group', async (range, shown) => {
  const { views } = await mountGroup({}, { xAxis: { range } });
  expect(views().map(({ x }) => x)).toEqual([shown, shown]);
});

test("a plot that waits for its data labels the group's times as times", async () => {
  const days = [1, 2, 3].map((day) => new Date(Date.UTC(2024, 0, day)));
  const { container } = render(
    <PlotGroup innerLabels={false}>
      <Plot height={200}>
        <Line x={days} y={[1, 2, 3]} />
      </Plot>
      <Plot height={200}>
        <Line y={undefined} />
      </Plot>
    </PlotGroup>,
  );
  await nextFrame();
  expect(container.querySelectorAll('.graticule-x-axis')[1].textContent).toContain('2 Jan');
});
