import { tabulateGrid } from '@graticule/core';
import type { Meta, StoryObj } from '@storybook/react-vite';
import { ContourImage } from '../../index';
import { expectDrawn } from '../../stories/plot-checks';
import { emptyLayer, failing, loadingLayer } from '../../stories/states';

const hills = (x: number, y: number): number =>
  3 * Math.exp(-((x - 1) ** 2) - y * y) - 2 * Math.exp(-2 * (x + 1) ** 2 - (y - 0.5) ** 2);
const extent = { x: [-3, 3], y: [-2, 2] } as const;
const coarse = [
  [1, 2, 4, 8],
  [2, NaN, 8, 16],
  [4, 8, 16, 32],
];

const meta: Meta<typeof ContourImage> = {
  title: 'Images/ContourImage',
  component: ContourImage,
  args: { height: 260, data: hills, extent },
  play: expectDrawn,
};
export default meta;

type Story = StoryObj<typeof ContourImage>;

export const ColorMap: Story = { args: { colorAxis: { label: 'Height', unit: 'nm' } } };

export const LabelledContours: Story = {
  args: { levels: [-1.5, -0.5, 0.25, 1, 2], levelLabels: true },
};

export const Bands: Story = {
  args: {
    image: 'bands',
    levels: 9,
    palette: 'blue-red',
    colorAxis: { range: [-3, 3] },
    colorBar: 'top',
  },
};

export const RisingWeight: Story = {
  args: { image: false, strokeWidth: [0.5, 3], label: 'Height', legend: true },
};

export const SteppedWithLimits: Story = {
  args: { palette: 'hot', colorAxis: { steps: 6, range: [-1, 2], under: 'teal', over: 'magenta' } },
};

export const Cyclic: Story = {
  args: { data: (x, y) => Math.atan2(y, x), palette: 'cyclic', aspect: 'equal' },
};

export const CellsOnOtherAxes: Story = {
  args: {
    data: coarse,
    extent: { x: [1, 9], y: [0, 3] },
    xAxis: { scale: 'log' },
    yAxis: { reversed: true },
    colorAxis: { scale: 'log', missing: 'lightgray' },
  },
};

const hotPixel = (x: number, y: number): number =>
  x === 1234 && y === 777 ? 9 : Math.sin(x / 300) + y / 2000;

export const OneHotPixel: Story = {
  args: { extent: undefined, palette: 'inferno' },
  // As an arg, all four million values would be sent to the controls.
  render: (props) => (
    <ContourImage {...props} data={tabulateGrid({ width: 2000, height: 2000 }, hotPixel)} />
  ),
};

export const Flat: Story = {
  args: {
    data: [
      [2, 2],
      [2, 2],
    ],
    levels: 3,
  },
};

export const OneSampleWide: Story = { args: { data: [[1], [2], [3]], levels: 3 } };

export const Empty: Story = emptyLayer({ data: [], extent: undefined, colorBar: false });

export const Loading: Story = loadingLayer({ data: undefined });

export const Failed: Story = failing('row 0 has 2 values, but row 1 has 1', {
  data: [[1, 2], [3]],
});
