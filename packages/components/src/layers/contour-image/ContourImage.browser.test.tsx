import { Column, createStore, tabulateGrid } from '@graticule/core';
import { StoreProvider } from '@graticule/hooks';
import { expect, test } from 'vitest';
import { ContourImage, Spectrogram, Spectrum } from '../../index';
import { act, BLUE, mountPlot, nextFrame, NOTHING, RED, renderAsAnApp } from '../../testing/mount';

renderAsAnApp();

const GREEN = [0, 128, 0, 255];
const colorsAt = (plot, ...points) => points.map((point) => plot.colorAt(...point));
const twoColors = { palette: ['blue', 'red'], colorAxis: { steps: 2 } };
const cone = tabulateGrid({ width: 101, height: 101, x0: -5, y0: -5, dx: 0.1, dy: 0.1 }, (x, y) =>
  Math.hypot(x, y),
);

/** The lines of an export that have a stroke of that colour, in data. */
async function linesOf(plot, color) {
  const paths = (await plot.svg()).querySelectorAll(`path[stroke="${color}"]`);
  return Array.from(paths, (path) => ({
    width: Number(path.getAttribute('stroke-width')),
    points: Array.from(path.getAttribute('d').matchAll(/([\d.-]+) ([\d.-]+)/g), ([, x, y]) =>
      plot.handle.current.fromPixel({ x: +x, y: +y }),
    ),
  }));
}

test.each([
  [
    'a grid',
    { data: { values: [0, 1, 1, 1], width: 2, height: 2, x0: 3.25, y0: 2.5, dx: 4.5, dy: 5 } },
  ],
  [
    'a grid with a negative step',
    { data: { values: [1, 1, 0, 1], width: 2, height: 2, x0: 3.25, y0: 7.5, dx: 4.5, dy: -5 } },
  ],
  [
    'rows',
    {
      data: [
        [0, 1],
        [1, 1],
      ],
      extent: { x: [1, 10], y: [0, 10] },
    },
  ],
  [
    'a function',
    { data: (x, y) => Number(x > 5.5 || y > 5), samples: 2, extent: { x: [1, 10], y: [0, 10] } },
  ],
])(
  'the cells of %s are crisp and at their coordinates, on log and reversed axes too',
  async (_, props) => {
    for (const axes of [
      {},
      { xAxis: { scale: 'log' }, yAxis: { reversed: true } },
      { xAxis: { reversed: true } },
    ]) {
      const plot = await mountPlot(<ContourImage {...props} {...twoColors} />, axes);
      expect([plot.scales.x.range, plot.scales.y.range]).toEqual([
        [1, 10],
        [0, 10],
      ]);
      expect(colorsAt(plot, [5.44, 4.9], [5.56, 4.9], [5.44, 5.1], [1.1, 0.1])).toEqual([
        BLUE,
        RED,
        RED,
        BLUE,
      ]);
      plot.unmount();
    }
  },
);

test('has colours for under, over and NaN, and limits that are fixed or a percentile', async () => {
  const colorAxis = { range: [0, 1], under: 'blue', over: 'red', missing: 'green' };
  const plot = await mountPlot(
    <ContourImage data={[[-1, 0, NaN, 1, 2]]} palette="gray" colorAxis={colorAxis} />,
  );
  expect(colorsAt(plot, [0, 0], [1, 0], [2, 0], [3, 0], [4, 0])).toEqual([
    BLUE,
    [0, 0, 0, 255],
    GREEN,
    [255, 255, 255, 255],
    RED,
  ]);
  const ramp = Array.from({ length: 101 }, (_, i) => (i === 100 ? 1e9 : i));
  await plot.update(
    <ContourImage
      data={[ramp]}
      palette="gray"
      colorAxis={{ ...colorAxis, range: { percentile: 10 } }}
    />,
  );
  expect(colorsAt(plot, [9, 0], [50, 0], [91, 0])).toEqual([BLUE, [128, 128, 128, 255], RED]);
});

test.each([
  ['blue-green-red', {}, [BLUE, [1, 127, 0, 255], RED]],
  [
    'matlab',
    { steps: 3 },
    [
      [0, 0, 128, 255],
      [128, 255, 128, 255],
      [128, 0, 0, 255],
    ],
  ],
  [
    'viridis',
    { reversed: true },
    [
      [253, 231, 37, 255],
      [33, 144, 141, 255],
      [68, 1, 84, 255],
    ],
  ],
])('the palette %s with %j has its known ends and middle', async (palette, colorAxis, expected) => {
  const plot = await mountPlot(
    <ContourImage data={[[0, 0.5, 1]]} palette={palette} colorAxis={colorAxis} />,
  );
  expect(colorsAt(plot, [0, 0], [1, 0], [2, 0]).flat()).toEqual(
    expected.flat().map((byte) => expect.closeTo(byte, -0.5)),
  );
});

test.each([
  ['log', [1, 9, 11, 100]],
  ['symlog', [-100, -0.1, 0.1, 100]],
])('a %s colour scale has its middle between the second and third of %j', async (scale, row) => {
  const plot = await mountPlot(
    <ContourImage data={[row]} palette={['blue', 'red']} colorAxis={{ steps: 2, scale }} />,
  );
  expect(colorsAt(plot, [1, 0], [2, 0])).toEqual([BLUE, RED]);
});

test('a large image keeps a lone hot pixel and a lone dead one at any zoom, and the crosshair finds them', async () => {
  const grid = { width: 3001, height: 2003, values: new Float64Array(3001 * 2003).fill(5) };
  grid.values[777 * 3001 + 1234] = 10;
  grid.values[2002 * 3001 + 3000] = 0;
  const image = <ContourImage data={grid} palette={['blue', 'black', 'red']} colorBar={false} />;
  const plot = await mountPlot(image);
  for (const view of [{ x: [1000, 3100] }, { y: [700, 2100] }, { x: [-9000, 9000] }, {}]) {
    await plot.update(image, { view });
    const { data } = plot.root
      .querySelector('canvas')
      .getContext('2d')
      .getImageData(0, 0, 600, 300);
    expect(
      [0, 2].map((channel) => data.filter((byte, i) => i % 4 === channel && byte === 255).length),
    ).toEqual([1, 1]);
  }
  await act(['move', ...plot.placeOf(1234, 777)]);
  expect(plot.readout()).toEqual(['x: 1234', 'y: 777', 'z: 10']);
});

test("follows a store's matrix, with its name and unit on the colour bar", async () => {
  const store = createStore();
  const matrix = store.addMatrix(
    'flux',
    { values: [0, 1, 1], width: 3, height: 1 },
    { unit: 'Jy' },
  );
  const wrapper = ({ children }) => <StoreProvider store={store}>{children}</StoreProvider>;
  const plot = await mountPlot(
    <ContourImage data="flux" {...twoColors} colorBar="top" />,
    {},
    wrapper,
  );
  expect(plot.texts('text')).toContain('flux (Jy)');
  matrix.set(2, 0, 10);
  await expect.poll(() => colorsAt(plot, [1, 0], [2, 0])).toEqual([BLUE, RED]);
});

test('a cone gives circles, with rising weights and one level in a colour of its own', async () => {
  const levelColors = [{ level: 2, color: '#00f' }];
  const plot = await mountPlot(
    <ContourImage
      data={cone}
      image={false}
      levels={[3, 1, 2]}
      color="#f00"
      strokeWidth={[1, 3]}
      levelColors={levelColors}
    />,
  );
  const lines = [...(await linesOf(plot, '#f00')), ...(await linesOf(plot, '#00f'))];
  expect(lines.map(({ width }) => width)).toEqual([1, 3, 2]);
  for (const { width: radius, points } of lines) {
    expect(points.length).toBeGreaterThan(40);
    expect(Math.max(...points.map(({ x, y }) => Math.abs(Math.hypot(x, y) - radius)))).toBeLessThan(
      0.01,
    );
  }
});

test.each([
  ['index', ['#0000ff', '#0000ff', '#ff0000', '#ff0000']],
  ['value', ['#0000ff', '#0000ff', '#0000ff', '#ff0000']],
])('contours coloured by %s', async (colorBy, expected) => {
  const plot = await mountPlot(
    <ContourImage
      data={cone}
      image={false}
      levels={[1, 1.5, 2, 4]}
      levelColorBy={colorBy}
      {...twoColors}
    />,
  );
  const strokes = Array.from((await plot.svg()).querySelectorAll('[clip-path] path'), (path) =>
    path.getAttribute('stroke'),
  );
  expect(strokes).toEqual(expected);
});

test('bands are filled between their levels, and a label stands on its line in a gap', async () => {
  const plot = await mountPlot(
    <ContourImage data={cone} image="bands" levels={[4]} levelLabels color="#0f0" {...twoColors} />,
  );
  expect(colorsAt(plot, [0, 3.7], [0, 4.4])).toEqual([BLUE, RED]);
  const label = (await plot.svg()).querySelector('[clip-path] text');
  const [, x, y] = label
    .getAttribute('transform')
    .match(/[\d.-]+/g)
    .map(Number);
  const place = plot.handle.current.fromPixel({ x, y });
  expect([label.textContent, Math.hypot(place.x, place.y)]).toEqual(['4', expect.closeTo(4, 1)]);
  const [{ points }] = await linesOf(plot, '#0f0');
  expect(
    Math.min(...points.map((point) => Math.hypot(point.x - place.x, point.y - place.y))),
  ).toBeGreaterThan(0.08);
});

test('a zoom does not trace the contours again', async () => {
  const grid = { ...cone, values: cone.values.slice() };
  const image = () => <ContourImage data={{ ...grid }} image={false} levels={[2]} />;
  const plot = await mountPlot(image());
  // Unannounced, this would wipe out the circle if the grid were read again.
  grid.values.fill(0);
  await plot.update(image(), { view: { x: [1, 3], y: [-1, 1] } });
  expect(plot.inkNear(2, 0)).toBeGreaterThan(100);
});

test.each([
  [
    'flat',
    [
      [2, 2],
      [2, 2],
    ],
    255,
  ],
  [
    'all NaN',
    [
      [NaN, NaN],
      [NaN, null],
    ],
    0,
  ],
  ['one sample wide', [[1], [2]], 255],
  ['one sample', [[1]], 255],
])('draws a grid that is %s', async (_, data, alpha) => {
  const plot = await mountPlot(<ContourImage data={data} levels={4} />);
  expect([plot.texts('[role=alert]'), plot.colorAt(0, 0)[3]]).toEqual([[], alpha]);
});

test.each([
  [{ data: { values: [1, 2, 3], width: 2, height: 2 } }, /2 × 2 needs 4 values, but has 3/],
  [{ data: [[1, 2], [3]] }, /row 0 has 2 values, but row 1 has 1/],
  [{ data: Math.hypot }, /extent is undefined, but must be two ranges/],
  [{ data: [[1]], palette: 'virdis' }, /Did you mean "viridis"/],
  [{ data: [[1]], palette: ['rde'] }, /palette is \[rde\], but must be CSS colours/],
])('refuses %j', async (props, message) => {
  const plot = await mountPlot(<ContourImage {...props} />, { view: { x: [0, 1], y: [0, 1] } });
  expect([plot.texts('[role=alert]'), plot.colorAt(0.2, 0.2)]).toEqual([
    [expect.stringMatching(message)],
    NOTHING,
  ]);
});

const tone = (count, frequency) =>
  new Float64Array(count).map((_, row) => Math.sin((2 * Math.PI * frequency * row) / 1024));

test("a spectrum has its peak at the tone, and its axes from the column's unit", async () => {
  const plot = await mountPlot(
    <Spectrum data={new Column(tone(4096, 128), { unit: 'V' })} sampleRate={1024} output="power" />,
  );
  await expect.poll(() => plot.root.ariaLabel).toBe('Power (V²) against Frequency (Hz)');
  expect([plot.scales.y.kind, plot.inkNear(128, 0.45) > 100, plot.inkNear(200, 0.45)]).toEqual([
    'log',
    true,
    0,
  ]);
});

test('a spectrogram scrolls with its stream', async () => {
  const column = new Column(tone(2048, 128), { unit: 'V', maxLength: 2048 });
  const colorAxis = { steps: 2, range: [1e-6, 1] };
  const plot = await mountPlot(
    <Spectrogram
      data={column}
      sampleRate={1024}
      windowSize={64}
      palette={['blue', 'red']}
      colorAxis={colorAxis}
    />,
  );
  column.append(tone(1024, 384));
  await nextFrame();
  expect([plot.scales.x.range, plot.scales.y.range]).toEqual([
    [1, 3],
    [0, 512],
  ]);
  expect(
    [
      [1.5, 128],
      [1.5, 384],
      [2.5, 128],
      [2.5, 384],
    ].map((at) => plot.colorAt(...at)[0]),
  ).toEqual([255, 0, 0, 255]);
  expect(plot.texts('text')).toEqual(
    expect.arrayContaining(['Time (s)', 'Frequency (Hz)', 'PSD (V²/Hz)']),
  );
});
