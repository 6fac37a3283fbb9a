import type { Meta, StoryObj } from '@storybook/react-vite';
import { Histogram2D } from '../../index';
import { expectDrawn } from '../../stories/plot-checks';
import { normalValues } from '../../stories/sample-data';
import { emptyLayer, failing, loadingLayer } from '../../stories/states';

const x = normalValues(5000, 1);
const y = normalValues(5000, 2, 0, 0.6).map((noise, row) => noise + 0.5 * x[row] ** 2);

const meta: Meta<typeof Histogram2D> = {
  title: 'Distributions/Histogram2D',
  component: Histogram2D,
  args: { height: 260, x, y },
  // Its colours come from the palette.
  argTypes: { color: { control: false } },
  play: expectDrawn,
};
export default meta;

type Story = StoryObj<typeof Histogram2D>;

export const Counts: Story = {};

export const LogColors: Story = {
  args: {
    bins: 25,
    palette: 'magma',
    emptyBins: true,
    colorAxis: { scale: 'log', missing: 'black' },
  },
};

export const OnALogAxis: Story = { args: { x: x.map(Math.exp), xAxis: { scale: 'log' } } };

export const Empty: Story = emptyLayer({ x: [], y: [], colorBar: false });

export const Loading: Story = loadingLayer({ y: undefined });

export const Failed: Story = failing('x has 5000 values and y has 3', { y: [1, 2, 3] });
