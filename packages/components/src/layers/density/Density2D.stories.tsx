import type { Meta, StoryObj } from '@storybook/react-vite';
import { Density2D } from '../../index';
import { expectDrawn } from '../../stories/plot-checks';
import { normalValues } from '../../stories/sample-data';
import { emptyLayer, failing, loadingLayer } from '../../stories/states';

const x = normalValues(5000, 1);
const y = normalValues(5000, 2, 0, 0.6).map((noise, row) => noise + 0.5 * x[row] ** 2);

const meta: Meta<typeof Density2D> = {
  title: 'Distributions/Density2D',
  component: Density2D,
  args: { height: 260, x, y, yKernel: { range: [-2, 5] } },
  play: expectDrawn,
};
export default meta;

type Story = StoryObj<typeof Density2D>;

export const Image: Story = { args: { levels: 5 } };

export const Bands: Story = { args: { image: 'bands', palette: ['white', '#0072b2'] } };

export const Empty: Story = emptyLayer({ x: [], y: [], colorBar: false });

export const Loading: Story = loadingLayer({ y: undefined });

export const Failed: Story = failing('x has 5000 values and y has 3', { y: [1, 2, 3] });
